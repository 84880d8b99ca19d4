import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readSheets from 'read-excel-file/node';
import { Refusal } from '../refusal';

const MAX_UNPACKED_BYTES = 30_000_000;
const MAX_CELLS = 2_000_000;
const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;

const tooLarge = (): Refusal =>
  new Refusal('too-large', 'This workbook is too large for a roster. Copy the list into a new one, or save it as CSV.');

function unpack(bytes: Uint8Array): Unzipped {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((size += originalSize) > MAX_UNPACKED_BYTES) throw tooLarge();
      return true;
    },
  });
}

/** The reader fills in the whole rectangle, so one far-off cell in a small file could exhaust the memory. */
function refuseIfVast(sheet: string): void {
  let [rows, columns] = [1, 1];
  for (const [, letters = '', row] of sheet.matchAll(/\br\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * columns > MAX_CELLS) throw tooLarge();
}

/** Excel shows the number 417 as 00417 under the format `00000`. The id is what is shown. */
function withLeadingZeros(sheet: string, styles: string): string {
  const formats = (styles.match(/<numFmt [^<>]*>/g) ?? []).map((tag) => ({
    id: /numFmtId="(\d+)"/.exec(tag)?.[1],
    width: /formatCode="(0{2,30})"/.exec(tag)?.[1]?.length,
  }));
  const widths = new Map(formats.map(({ id, width }) => [id, width]));
  const cellStyles = styles.slice(styles.indexOf('<cellXfs')).match(/<xf\b[^<>]*>/g) ?? [];
  return sheet.replace(/(<c [^<>]*><v>)(\d+)(?=<\/v>)/g, (cell, start: string, digits: string) => {
    if (/ t="(?!n")/.test(start)) return cell;
    const style = cellStyles[Number(/ s="(\d+)"/.exec(start)?.[1])] ?? '';
    return start + digits.padStart(widths.get(/numFmtId="(\d+)"/.exec(style)?.[1]) ?? 0, '0');
  });
}

/** The cells of each sheet of an .xlsx file, as text. Row 1 comes first, even if it is empty. */
export async function readWorkbook(bytes: Uint8Array): Promise<string[][][]> {
  try {
    const parts = unpack(bytes);
    const styles = strFromU8(parts['xl/styles.xml'] ?? new Uint8Array());
    for (const [name, part] of Object.entries(parts)) {
      const xml = strFromU8(part);
      refuseIfVast(xml);
      if (SHEET.test(name)) parts[name] = Buffer.from(withLeadingZeros(xml, styles));
    }
    const sheets = await readSheets(Buffer.from(zipSync(parts, { level: 0 })), { parseNumber: (text) => text });
    return sheets.map(({ data }) => data.map((row) => row.map((cell) => (cell === null ? '' : String(cell)))));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('invalid', 'This file is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV.');
  }
}
