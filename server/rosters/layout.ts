import { isHeading, meaningOf } from './headings';
import type { RosterField, RosterLayout } from './model';
import type { Table, TableRow } from './tables';

type Columns = RosterLayout['columns'];

export interface ToldLayout {
  layout: RosterLayout;
  /** Why the layout is no more than a suggestion, or null when it can be relied on. */
  doubt: string | null;
}

/** How far down the headings may be, below titles and notes. */
const SEARCHED_ROWS = 30;
const ESSENTIAL: RosterField[] = ['name', 'firstName', 'lastName', 'institutionId', 'email'];

export const looksLikeEmail = (text: string): boolean =>
  text.length <= 254 && /^[^\s@,;<>]+@[^\s@,;<>.]+(\.[^\s@,;<>.]+)+$/.test(text);

export function whatIsLacking({
  name,
  firstName,
  lastName,
  institutionId,
  email,
  canvasId,
  login,
}: Columns): string | null {
  if (name === undefined && (firstName === undefined || lastName === undefined)) return 'the students’ names';
  return (institutionId ?? email ?? canvasId ?? login) === undefined ? 'an id or an email address' : null;
}

function fromHeadings({ line, cells }: TableRow): ToldLayout {
  const columns: Columns = {};
  let doubt: string | null = null;
  const meanings = cells.map(meaningOf);
  const known = meanings.flatMap((meaning, column) => (meaning ? [{ ...meaning, column }] : []));
  for (const field of new Set(known.map((meaning) => meaning.field))) {
    const candidates = known.filter((meaning) => meaning.field === field);
    const sure = candidates.filter((meaning) => meaning.sure);
    const [best, rival] = sure.length > 0 ? sure : candidates;
    if (!best) continue;
    columns[field] = best.column;
    if (rival && ESSENTIAL.includes(field)) {
      doubt = `Line ${line}: the columns “${cells[best.column]}” and “${cells[rival.column]}” seem to hold the same thing.`;
    }
  }
  if (cells.some((cell) => isHeading(cell, 'SIS Login ID') || isHeading(cell, 'SIS User ID'))) {
    const ownId = cells.findIndex((cell) => isHeading(cell, 'ID'));
    if (ownId >= 0) columns.canvasId = ownId;
  }
  // Beside one part of a name, a bare "Name" is the other part: "Name, Surname" or "Vorname, Name".
  if (
    columns.name !== undefined &&
    !meanings[columns.name]?.sure &&
    (columns.firstName === undefined) !== (columns.lastName === undefined)
  ) {
    columns[columns.firstName === undefined ? 'firstName' : 'lastName'] = columns.name;
    delete columns.name;
  }
  const lacking = whatIsLacking(columns);
  if (lacking)
    doubt = `Line ${line}: none of the headings (${cells.filter(Boolean).slice(0, 12).join(', ')}) is known to mean ${lacking}.`;
  return { layout: { columns, headerLine: line }, doubt };
}

function kindOf(cell: string): RosterField | null {
  if (looksLikeEmail(cell)) return 'email';
  if (/^[A-Za-z]{0,4}-?\d[\w-]{2,}$/.test(cell)) return 'institutionId';
  return /^[\p{L}\p{M}][^\d@]*$/u.test(cell) ? 'name' : null;
}

/** Without known headings, cells can still speak for themselves: but only if each kind has just one column. */
function fromContents(table: Table): ToldLayout {
  const rows = table.slice(0, SEARCHED_ROWS);
  const [first, ...rest] = rows;
  const hasHeadings = rest.length > 0 && !first?.cells.some((cell) => (kindOf(cell) ?? 'name') !== 'name');
  const body = hasHeadings ? rest : rows;
  const columns: Columns = {};
  let certain = !hasHeadings;
  for (let column = 0; column < Math.min(50, Math.max(...body.map(({ cells }) => cells.length))); column++) {
    const kinds = body.flatMap(({ cells }) => (cells[column] ? [kindOf(cells[column] ?? '')] : []));
    const kind = kinds.find((one) => kinds.filter((other) => other === one).length > kinds.length / 2);
    if (kind && columns[kind] === undefined) columns[kind] = column;
    else if (kinds.length > 0) certain = false;
  }
  const doubt = `Line ${first?.line}: no headings such as Name, ID and Email were found, so the columns cannot be told apart.`;
  return {
    layout: { columns, headerLine: hasHeadings ? (first?.line ?? 0) : 0 },
    doubt: certain && !whatIsLacking(columns) ? null : doubt,
  };
}

/** Higher is better: a certain layout, then one with headings, then the most columns understood. */
export function merit({ layout, doubt }: ToldLayout): number {
  const understood = Object.keys(layout.columns).length;
  return (doubt ? 0 : 100 + (layout.headerLine > 0 ? 100 : 0)) + understood;
}

export function tellLayout(table: Table): ToldLayout {
  const [best] = table
    .slice(0, SEARCHED_ROWS)
    .filter(({ cells }) => !cells.some(looksLikeEmail))
    .map(fromHeadings)
    .filter(({ layout }) => Object.keys(layout.columns).length > 0)
    .sort((a, b) => merit(b) - merit(a));
  return best ?? fromContents(table);
}
