import Papa from 'papaparse';

export type Cell = string | number | null;

/** Whatever a spreadsheet might run as a formula, also behind spaces or in full-width form. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Where the list separator is not the comma, a spreadsheet ignores quotes in mid-line and starts a cell here. */
const FORMULA_AFTER_SEPARATOR = /([;\t\n])(?=[ "]*[=+\-@])/g;

/** Only Excel needs the byte-order mark, and an importer may take it for part of the first heading. */
export function toCsv(rows: Cell[][], audience: 'spreadsheet' | 'importer'): string {
  const defused = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell.replace(FORMULA_AFTER_SEPARATOR, "$1'") : cell)),
  );
  return `${audience === 'spreadsheet' ? '\ufeff' : ''}${Papa.unparse(defused, { escapeFormulae: FORMULA })}\r\n`;
}

/** Safe in a header and on any disk. */
export function csvFileName(...parts: string[]): string {
  const words =
    parts
      .join(' ')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return `${words.join('-')}.csv`;
}
