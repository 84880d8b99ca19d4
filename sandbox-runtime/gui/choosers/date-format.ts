import { GuiError } from '../kernel/errors';
import type { Reader } from '../options/signature';

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const two = (number: number): string => String(number).padStart(2, '0');

const CODES: Record<string, (date: Date) => string | undefined> = {
  Y: (date) => String(date.getFullYear()),
  y: (date) => two(date.getFullYear() % 100),
  m: (date) => two(date.getMonth() + 1),
  B: (date) => MONTHS[date.getMonth()],
  b: (date) => MONTHS[date.getMonth()]?.slice(0, 3),
  d: (date) => two(date.getDate()),
  A: (date) => WEEKDAYS[date.getDay()],
  a: (date) => WEEKDAYS[date.getDay()]?.slice(0, 3),
  H: (date) => two(date.getHours()),
  I: (date) => two(date.getHours() % 12 || 12),
  p: (date) => (date.getHours() < 12 ? 'AM' : 'PM'),
  M: (date) => two(date.getMinutes()),
  S: (date) => two(date.getSeconds()),
  '%': () => '%',
};

/** As Python's strftime. */
export const formatDate = (date: Date, format: string): string =>
  format.replace(/%(.)/g, (whole, code: string) => CODES[code]?.(date) ?? whole);

export const dateFormat: Reader<string> = (value, what) => {
  const unknown = String(value)
    .match(/%./g)
    ?.find((code) => !(code.charAt(1) in CODES));
  if (!unknown) return String(value);
  throw new GuiError(`${what} has the code ${unknown}, which means nothing here.`, {
    hint: `The codes are %${Object.keys(CODES).join(' %')}.`,
  });
};
