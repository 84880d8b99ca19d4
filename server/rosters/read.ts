import { isUtf8 } from 'node:buffer';
import { CLASSROOM_LIMITS } from '../classroom-limits';
import { Refusal } from '../refusal';
import { IDENTIFIERS, identifierKey } from './diff';
import { looksLikeEmail, merit, tellLayout, whatIsLacking } from './layout';
import type { RosterField, RosterLayout, RosterProblem, RosterRow, RosterSample } from './model';
import { fileTables, textTables, tooManyRows, type Table, type TableRow } from './tables';

export type RosterReading = { layout: RosterLayout; sample: RosterSample } & (
  { kind: 'ready'; rows: RosterRow[]; problems: RosterProblem[] } | { kind: 'unclear'; reason: string }
);

const MAX_CELL = 200;
const NOTHING = /^(-+|–|—|n\/a|#n\/a|na|none|null|\?+)$/i;
/** Letters that were lost, or UTF-8 that some program has read as Windows-1252. */
const GARBLED = /\ufffd|Ã[¡-¿]/;
/** How other alphabets come out when we read them as Windows-1252: symbols, or long runs of accented letters. */
const MISREAD = /[¡-©«-³µ¶¸¹»-¿×÷ƒ†‡ˆ‰‹›™€•˜]|[À-ÿŒœŠšŽžŸ]{4}|[ÃÂ][‘’“”–—…‚„]/;
const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;

function names(whole: string, first: string, last: string): Pick<RosterRow, 'name' | 'sortName'> {
  if (first && last) return { name: `${first} ${last}`, sortName: `${last}, ${first}` };
  const parts = whole.split(',').map((part) => part.trim());
  const [family, given, ...rest] = parts.filter((part) => !SUFFIX.test(part));
  if (!family || !given || rest.length > 0) return { name: whole || first || last, sortName: null };
  return { name: [given, family, ...parts.filter((part) => SUFFIX.test(part))].join(' '), sortName: whole };
}

function toRow({ line, cells }: TableRow, { columns }: RosterLayout): RosterRow {
  const text = (field: RosterField): string => cells[columns[field] ?? -1] ?? '';
  const optional = (field: RosterField): string | null => (NOTHING.test(text(field)) ? null : text(field) || null);
  return {
    line,
    ...names(text('name'), text('firstName'), text('lastName')),
    institutionId: optional('institutionId') ?? optional('canvasId'),
    email:
      optional('email')
        ?.replace(/^mailto:/i, '')
        .toLowerCase() ?? null,
    section: optional('section'),
    canvasId: optional('canvasId'),
    login: optional('login'),
  };
}

const isIdentified = (row: RosterRow): boolean => IDENTIFIERS.some((field) => row[field] !== null);

/** The rows of a Canvas export that are not students. */
function isCanvasExtra(row: RosterRow): boolean {
  return row.name === 'Test Student' || (!isIdentified(row) && (row.name === '' || row.name === 'Points Possible'));
}

function faultOf(
  row: RosterRow,
  { line, cells, brokenUntil }: TableRow,
  width: number,
  encodingGuessed: boolean,
): string | null {
  if (brokenUntil) {
    const more = brokenUntil > line ? `, so everything up to line ${brokenUntil} is unreadable` : '';
    return `A quotation mark is not closed properly${more}.`;
  }
  if (cells.slice(width).some(Boolean))
    return 'There are more cells than headings. Put quotes around a name that holds the separator.';
  if (Object.values(row).some((value) => String(value).length > MAX_CELL))
    return `A cell has more than ${MAX_CELL} characters.`;
  if (!row.name) return 'There is no name.';
  if (GARBLED.test(row.name) || (encodingGuessed && MISREAD.test(row.name)))
    return `“${row.name}” seems to be in the wrong encoding. Save the roster as “CSV UTF-8” or .xlsx.`;
  if (!isIdentified(row)) return `“${row.name}” has neither an id nor an email address.`;
  if (row.email && !looksLikeEmail(row.email)) return `“${row.email}” is not an email address.`;
  if (/^\d+([.,]\d+E\+?\d+|E\+\d+|[.,]0{1,2})$/i.test(row.institutionId ?? '')) {
    return `A spreadsheet has turned the id into the number ${row.institutionId}. Format that column as text.`;
  }
  return null;
}

function readRows(
  table: Table,
  layout: RosterLayout,
  encodingGuessed: boolean,
): { rows: RosterRow[]; problems: RosterProblem[] } {
  const header = table.find(({ line }) => line === layout.headerLine)?.cells;
  const rows: RosterRow[] = [];
  const problems: RosterProblem[] = [];
  const firstLines = new Map<string, number>();
  for (const tableRow of table) {
    if (tableRow.line <= layout.headerLine || header?.every((cell, column) => cell === tableRow.cells[column]))
      continue;
    const row = toRow(tableRow, layout);
    if (layout.columns.canvasId !== undefined && isCanvasExtra(row)) continue;
    const keys = IDENTIFIERS.flatMap((field) => identifierKey(row, field) ?? []);
    const repeated = keys.find((key) => firstLines.has(key));
    const message =
      faultOf(row, tableRow, header?.length ?? Infinity, encodingGuessed) ??
      (repeated && `“${row.name}” repeats the ${repeated} of line ${firstLines.get(repeated)}.`);
    if (message) {
      problems.push({ line: row.line, message });
      continue;
    }
    for (const key of keys) firstLines.set(key, row.line);
    rows.push(row);
  }
  if (rows.length + problems.length > CLASSROOM_LIMITS.students) throw tooManyRows();
  if (rows.length + problems.length === 0) throw new Refusal('invalid', 'The roster has headings but no students.');
  return { rows, problems };
}

/** Reads a roster from a file's bytes or from pasted text. `chosen` says which column is which, in place of the headings. */
export async function readRoster(content: Uint8Array | string, chosen?: RosterLayout): Promise<RosterReading> {
  const tables = typeof content === 'string' ? textTables(content) : await fileTables(content);
  const width = (table: Table): number => table[table.length >> 1]?.cells.length ?? 0;
  const [best] = tables
    .filter((table) => table.length > 0)
    .map((table) => ({ table, ...tellLayout(table) }))
    .sort((a, b) => merit(b) - merit(a) || (a.doubt ? width(b.table) - width(a.table) : 0));
  if (!best) throw new Refusal('invalid', 'The roster is empty.');

  const layout = chosen ?? best.layout;
  const sample = best.table
    .filter(({ line }, index) => index < 8 || (line >= layout.headerLine && line < layout.headerLine + 6))
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, 50).map((cell) => cell.slice(0, MAX_CELL)) }));
  // UTF-16 and workbooks always hold a zero byte.
  const encodingGuessed = typeof content !== 'string' && !isUtf8(content) && !content.includes(0);
  const lacking = whatIsLacking(layout.columns);
  const reason = chosen ? lacking && `Choose the column that holds ${lacking}.` : best.doubt;
  return reason
    ? { kind: 'unclear', layout, sample, reason }
    : { kind: 'ready', layout, sample, ...readRows(best.table, layout, encodingGuessed) };
}
