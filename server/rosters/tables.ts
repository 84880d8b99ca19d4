import Papa from 'papaparse';
import { CLASSROOM_LIMITS } from '../classroom-limits';
import { Refusal } from '../refusal';
import { decodeText } from '../text-files';
import { readWorkbook } from './workbook';

export interface TableRow {
  line: number;
  cells: string[];
  /** A quote opens here and does not end where a cell does, so the row may have swallowed later lines. */
  brokenUntil?: number;
}

/** Without its empty rows. */
export type Table = TableRow[];

const SEPARATORS = [',', ';', '\t', '|'];
/** Leaves room for empty rows and a title. */
const MAX_LINES = CLASSROOM_LIMITS.students * 4;

/** A gradebook may have hundreds more, but says who its students are first. */
const MAX_COLUMNS = 100;

export function tooManyRows(): Refusal {
  return new Refusal(
    'too-large',
    `A roster can have at most ${CLASSROOM_LIMITS.students.toLocaleString('en')} students.`,
  );
}

function cleanCell(cell: string): string {
  const text = cell
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
  // Two ways to make a spreadsheet keep leading zeros: ="00417" and '00417.
  return text.replace(/^="(.*)"$/, '$1').replace(/^'(?=[\d=+@-])/, '');
}

function tidy(rows: Table): Table {
  return rows
    .map((row) => ({ ...row, cells: row.cells.slice(0, MAX_COLUMNS).map((cell) => cell && cleanCell(cell)) }))
    .filter(({ cells }) => cells.some((cell) => !/^([-=_:+|,; ]*|```\w*)$/.test(cell)));
}

function split(text: string, delimiter: string): Table {
  // People type a space after a separator, but a quote counts only at the very start of a cell.
  const tight = text.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"');
  const rows: Table = [];
  let [line, start] = [1, 0];
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors, meta }) {
      const raw = tight.slice(start, meta.cursor);
      const lastLine = line + raw.trimEnd().split('\n').length - 1;
      rows.push({ line, cells, ...(errors.length > 0 && { brokenUntil: lastLine }) });
      [line, start] = [line + raw.split('\n').length - 1, meta.cursor];
    },
  });
  return tidy(rows);
}

/** The text as it reads with each separator that it holds. */
export function textTables(original: string): Table[] {
  const text = original.replace(/^\ufeff+/, '').replace(/\r\r?\n?/g, (ending) => (ending === '\r\r' ? '\n\n' : '\n'));
  if (text.trimEnd().split('\n', MAX_LINES + 1).length > MAX_LINES) throw tooManyRows();
  if (/^\s*(<[!?a-z]|%PDF|\{\\rtf)/i.test(text.slice(0, 200)) || text.includes('\0')) {
    throw new Refusal('invalid', 'This file is not a table. Save the roster as CSV or .xlsx, or paste its rows.');
  }
  const declared = /^"?sep=([,;\t|])"?.*/i.exec(text);
  if (declared?.[1]) return [split(text.slice(declared[0].length), declared[1])];
  const tables = SEPARATORS.filter((separator) => text.includes(separator)).map((separator) => split(text, separator));
  // Columns lined up with spaces, and the "Name <address>" of a mail program.
  return [...tables, split(text.replace(/ {2,}/g, '\t').replace(/ ?<([^<>\s]+)>[,;]?/g, '\t$1'), '\t')];
}

/** Each way to read a file: one for each sheet of a workbook, or for each separator in a text. */
export async function fileTables(bytes: Uint8Array): Promise<Table[]> {
  if (bytes.length > CLASSROOM_LIMITS.rosterBytes) {
    throw new Refusal('too-large', `A roster file can be at most ${CLASSROOM_LIMITS.rosterBytes / 1e6} MB.`);
  }
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === 'd0cf11e0') {
    throw new Refusal(
      'invalid',
      'This is an old or password-protected Excel file. Save it as CSV, or as .xlsx without a password.',
    );
  }
  if (signature !== '504b0304') return textTables(decodeText(bytes));
  return (await readWorkbook(bytes)).map((sheet) => tidy(sheet.map((cells, index) => ({ line: index + 1, cells }))));
}
