import type { TextAsKey } from '../elements/button';
import type { Key } from '../keys';
import * as read from '../options/readers';
import { type Reader, type Readers, signature } from '../options/signature';
import type { Printable } from '../options/types';
import { DIALOG_READERS, type DialogOptions } from '../popups/dialog';
import { CALENDAR_READERS, type CalendarOptions, chooseDate, dateWith, wholeNumber } from './calendar';
import { CHOOSER_READERS, ChooserElement, type ChooserOptions } from './chooser';
import { dateFormat, formatDate } from './date-format';

export interface GetDateOptions extends DialogOptions, CalendarOptions {
  /** The month to start at, from 1 to 12. Without it, this month. */
  startMon?: number;
  /** The day to start at. Without it, today's. */
  startDay?: number;
  /** The year to start at. Without it, this year. */
  startYear?: number;
  /** Close as soon as a day is clicked, with no Ok button. */
  closeWhenChosen?: boolean;
}

const [month, day, year] = [wholeNumber(1, 12), wholeNumber(1, 31), wholeNumber(1, 9999)];

const parsePopup = signature('popupGetDate', ['startMon', 'startDay', 'startYear'], {
  ...DIALOG_READERS,
  ...CALENDAR_READERS,
  startMon: month,
  startDay: day,
  startYear: year,
  closeWhenChosen: read.flag,
} satisfies Readers<GetDateOptions>);

type MonthDayYear = [month: number, day: number, year: number];

/**
 * Asks for a date on a calendar. The answer is `[month, day, year]`, where January is 1, or `null` if the user cancels.
 *
 * @example
 * const date = await sg.popupGetDate({ beginAtSundayPlus: 1 });
 * if (date !== null) {
 *   const [month, day, year] = date;
 *   console.log(`Day ${day} of month ${month} in ${year}`);
 * }
 */
export function popupGetDate(options?: GetDateOptions): Promise<MonthDayYear | null>;
export function popupGetDate(
  startMon: number,
  startDay: number,
  startYear: number,
  options?: GetDateOptions,
): Promise<MonthDayYear | null>;
export function popupGetDate(...args: unknown[]): Promise<MonthDayYear | null> {
  const { startMon, startDay, startYear, closeWhenChosen = false, ...options } = parsePopup(args);
  return chooseDate(dateWith(startYear, startMon, startDay), closeWhenChosen, options).then(
    (date) => date && [date.getMonth() + 1, date.getDate(), date.getFullYear()],
  );
}

export interface CalendarButtonOptions<K extends Key = Key>
  extends ChooserOptions<K>, CalendarOptions, Pick<DialogOptions, 'title' | 'noTitlebar' | 'location'> {
  /**
   * How the date is written: `%Y` is the year, `%m` the month, `%B` its name, `%d` the day and `%A` its name. Without
   * it, `'%Y-%m-%d %H:%M:%S'`, which adds the present time.
   */
  format?: string;
  /** `[month, day, year]` to start at, in place of today. */
  defaultDateMDY?: readonly (number | null)[];
  /** `false` lets the user try several days, and then press Ok. */
  closeWhenDateChosen?: boolean;
}

const monthDayYear: Reader<(number | undefined)[]> = (value, what) => {
  const parts = read.list(value, what);
  return [month, day, year].map((part, index) =>
    parts[index] === null ? undefined : part(parts[index], `Item ${index + 1} of ${what.replace(/^The/, 'the')}`),
  );
};

const parseButton = signature('CalendarButton', ['buttonText', 'target'], {
  ...CHOOSER_READERS,
  ...CALENDAR_READERS,
  title: DIALOG_READERS.title,
  noTitlebar: DIALOG_READERS.noTitlebar,
  location: DIALOG_READERS.location,
  format: dateFormat,
  defaultDateMDY: monthDayYear,
  closeWhenDateChosen: read.flag,
} satisfies Readers<CalendarButtonOptions>);

/**
 * A button that lets the user choose a date on a calendar. The date goes into the Input to its left, as text.
 *
 * @example
 * const window = sg.Window('CalendarButton', [
 *   [sg.Text('Due'), sg.Input({ key: '-DUE-', size: [12, 1] }), sg.CalendarButton('Choose', { format: '%Y-%m-%d' })],
 *   [sg.Button('Save')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-DUE-']);
 */
export function CalendarButton<const T extends Printable = 'Calendar', const K extends Key = TextAsKey<T>>(
  buttonText?: T,
  options?: CalendarButtonOptions<K>,
): ChooserElement<NoInfer<K>>;
export function CalendarButton<const K extends Key = 'Calendar'>(
  options: CalendarButtonOptions<K>,
): ChooserElement<NoInfer<K>>;
export function CalendarButton(...args: unknown[]): ChooserElement {
  const options = parseButton(args);
  const { format = '%Y-%m-%d %H:%M:%S', defaultDateMDY: [month, day, year] = [], closeWhenDateChosen = true } = options;
  const { title, noTitlebar, location, beginAtSundayPlus, monthNames, dayAbbreviations } = options;
  const look = { title, noTitlebar, location, beginAtSundayPlus, monthNames, dayAbbreviations };
  let last: Date | undefined;
  return new ChooserElement({ buttonText: 'Calendar', ...options }, async (_, parent) => {
    const date = await chooseDate(last ?? dateWith(year, month, day), closeWhenDateChosen, { ...look, parent });
    last = date ?? last;
    return date && formatDate(date, format);
  });
}
