import { Button } from '../elements/button';
import { Grid } from '../elements/grid';
import { Text } from '../elements/text';
import type { AnyElement, Key } from '../keys';
import * as read from '../options/readers';
import type { Parsed, Reader, Readers } from '../options/signature';
import { buttonRow, Dialog, type Look } from '../popups/dialog';
import { MONTHS, WEEKDAYS } from './date-format';

/** The options of everything that shows a calendar. */
export interface CalendarOptions {
  /** The day that a week starts on: 0 is Sunday and 1 is Monday. */
  beginAtSundayPlus?: number;
  /** Your own names for the twelve months. */
  monthNames?: readonly string[];
  /** Your own short names for the seven days, from Sunday. */
  dayAbbreviations?: readonly string[];
}

const names =
  (count: number): Reader<string[]> =>
  (value, what) => {
    const list = read.listOf(read.text)(value, what);
    if (list.length === count) return list;
    throw read.wrongValue(what, `an array of ${count} names`, value);
  };

export const wholeNumber =
  (least: number, most: number): Reader<number> =>
  (value, what) => {
    const number = read.number(value, what);
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    throw read.wrongValue(what, `a whole number from ${least} to ${most}`, value);
  };

export const CALENDAR_READERS = {
  beginAtSundayPlus: wholeNumber(0, 6),
  monthNames: names(12),
  dayAbbreviations: names(7),
} satisfies Readers<CalendarOptions>;

/** Today at this time, but for the parts given. Months count from 1, and a day too high means the month's last. */
export function dateWith(year?: number, month?: number, day?: number): Date {
  const date = new Date();
  const wanted = day ?? date.getDate();
  date.setFullYear(year ?? date.getFullYear(), month ?? date.getMonth() + 1, 0);
  date.setDate(Math.min(wanted, date.getDate()));
  return date;
}

const MONTH_STEPS = new Map([
  ['«', -12],
  ['‹', -1],
  ['›', 1],
  ['»', 12],
]);
const DAY_STEPS = new Map([
  ['<Left>', -1],
  ['<Right>', 1],
  ['<Up>', -7],
  ['<Down>', 7],
]);
const WEEKS = 6;

const step = (label: string, tooltip: string): AnyElement => Button(label, { tooltip, size: 2, pad: 2 });

/** Asks for a date. With `oneClick`, choosing a day is enough; otherwise the user confirms with Ok. */
export function chooseDate(
  start: Date,
  oneClick: boolean,
  options: Look & Parsed<typeof CALENDAR_READERS>,
): Promise<Date | null> {
  const { beginAtSundayPlus: firstDay = 0, monthNames = MONTHS, textColor } = options;
  const { dayAbbreviations = WEEKDAYS.map((name) => name.slice(0, 2)) } = options;
  const cell = (text: string): AnyElement => Text(text, { textColor, pad: [1, 5] });
  const heading = Text('', { textColor, justification: 'center', expandX: true });
  const weekdays = WEEKDAYS.map((_, index) => cell(dayAbbreviations[(index + firstDay) % 7] ?? ''));
  const days = Array.from({ length: 31 }, (_, index) => Button(index + 1, { size: 3, pad: 1 }));
  const blanks = Array.from({ length: 7 * WEEKS - 28 }, () => cell(''));
  const sheet = Grid([weekdays, days, blanks], { sticky: '' });
  const layout = [
    [step('«', 'Previous year'), step('‹', 'Previous month'), heading, step('›', 'Next month'), step('»', 'Next year')],
    [sheet],
    buttonRow(oneClick ? ['Cancel'] : ['Ok', 'Cancel']),
  ];
  const dialog = new Dialog('Choose Date', layout, options);
  const { palette } = dialog.state.node.props;
  for (const key of DAY_STEPS.keys()) dialog.state.bindings.add(key, key);

  let date = start;
  function show(next: Date, focus: boolean): void {
    date = next;
    const [year, month] = [date.getFullYear(), date.getMonth() + 1];
    const length = dateWith(year, month, 31).getDate();
    const before = (dateWith(year, month, 1).getDay() - firstDay + 7) % 7;
    const cells = [...blanks.slice(0, before), ...days.slice(0, length), ...blanks.slice(before)];
    sheet.setRows([weekdays, ...Array.from({ length: WEEKS }, (_, week) => cells.slice(7 * week, 7 * week + 7))]);
    heading.update(`${monthNames[month - 1]} ${year}`);
    days.forEach(({ node }, index) => {
      const chosen = index + 1 === date.getDate();
      const colors = chosen
        ? { color: null, background: null }
        : { color: palette?.inputText, background: palette?.inputBackground };
      node.set({ ...colors, font: { bold: chosen } });
    });
    if (focus) days[date.getDate() - 1]?.setFocus();
  }

  function respond(event: Key): Date | undefined {
    const [months, moved] = [MONTH_STEPS.get(String(event)), DAY_STEPS.get(String(event))];
    const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
    if (event === 'Ok') return date;
    if (months) show(dateWith(year, month + months, day), false);
    else if (moved) show(new Date(new Date(date).setDate(day + moved)), true);
    else if (oneClick) return dateWith(year, month, Number(event));
    else show(dateWith(year, month, Number(event)), true);
    return undefined;
  }

  show(start, true);
  return dialog.until(respond);
}
