// QuickJS has no Intl, and browsers follow their user's language. These give one answer everywhere: US English.
import { GuiError } from '../errors';

type Options = Record<string, unknown>;

function refuseOthers(method: string, options: Options, known: string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new GuiError(`${method} does not have the option ${unknown} here.`, {
    hint: `${known.length > 0 ? `It has ${known.join(', ')}. ` : ''}For other formats, build the text yourself.`,
  });
}

function numberToLocaleString(this: number, _locale?: unknown, options: Options = {}): string {
  refuseOthers('toLocaleString', options, ['minimumFractionDigits', 'maximumFractionDigits']);
  const fewest = Number(options.minimumFractionDigits ?? 0);
  const most = Number(options.maximumFractionDigits ?? Math.max(3, fewest));
  const [whole = '', fraction = ''] = this.toFixed(most).split('.');
  const digits = fraction.replace(/0+$/, '').padEnd(fewest, '0');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (digits && Number.isFinite(this) ? `.${digits}` : '');
}

const order = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

function localeCompare(this: string, other: unknown, _locale?: unknown, options: Options = {}): number {
  refuseOthers('localeCompare', options, ['numeric', 'sensitivity']);
  const [a, b] = [this, other].map((value) => {
    const text = String(value).normalize('NFD');
    return options.numeric ? text.replace(/\d+/g, (digits) => digits.padStart(20, '0')) : text;
  }) as [string, string];
  const base = (text: string): string => text.replace(/[\u0300-\u036f]/g, '').toLowerCase();
  const byLetter = order(base(a), base(b));
  if (byLetter !== 0 || options.sensitivity === 'base') return byLetter;
  const byAccent = order(a.toLowerCase(), b.toLowerCase());
  return byAccent !== 0 || options.sensitivity === 'accent' ? byAccent : order(b, a);
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function toLocaleDateString(this: Date, _locale?: unknown, options: Options = {}): string {
  refuseOthers('toLocaleDateString', options, []);
  return `${this.getMonth() + 1}/${this.getDate()}/${this.getFullYear()}`;
}

function toLocaleTimeString(this: Date, _locale?: unknown, options: Options = {}): string {
  refuseOthers('toLocaleTimeString', options, ['hour12']);
  const hours = this.getHours();
  const rest = `${twoDigits(this.getMinutes())}:${twoDigits(this.getSeconds())}`;
  return options.hour12 === false
    ? `${twoDigits(hours)}:${rest}`
    : `${hours % 12 || 12}:${rest} ${hours < 12 ? 'AM' : 'PM'}`;
}

function dateToLocaleString(this: Date, locale?: unknown, options: Options = {}): string {
  return `${toLocaleDateString.call(this)}, ${toLocaleTimeString.call(this, locale, options)}`;
}

export function installLocale(): void {
  Object.assign(Number.prototype, { toLocaleString: numberToLocaleString });
  Object.assign(String.prototype, { localeCompare });
  Object.assign(Date.prototype, { toLocaleDateString, toLocaleTimeString, toLocaleString: dateToLocaleString });
}
