const MAX_DEPTH = 4;
const MAX_ITEMS = 100;
const LINE_WIDTH = 76;

/** An object with this method decides how it is printed. */
export const DESCRIBE = Symbol('describe');

function quote(text: string): string {
  const escaped = JSON.stringify(text);
  return text.includes("'") ? escaped : `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'`;
}

function enclose(open: string, parts: string[], total: number, close: string): string {
  if (total === 0) return open + close;
  const all = total > parts.length ? [...parts, `... ${total - parts.length} more`] : parts;
  const line = `${open} ${all.join(', ')} ${close}`;
  const isFlatList = open === '[' && all.every((part) => !/^[[{]/.test(part));
  if (!line.includes('\n') && (line.length <= LINE_WIDTH || isFlatList)) return line;
  return `${open}\n${all.join(',\n').replace(/^/gm, '  ')}\n${close}`;
}

function inspectObject(value: object, ancestors: object[]): string {
  if (DESCRIBE in value && typeof value[DESCRIBE] === 'function') return String(value[DESCRIBE]());
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (value instanceof Promise) return 'Promise {}';
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length >= MAX_DEPTH) return Array.isArray(value) ? '[Array]' : '[Object]';

  const inner = (item: unknown): string => inspect(item, [...ancestors, value]);
  const list = <T>(open: string, items: T[], show: (item: T) => string, close: string): string =>
    enclose(open, Array.from(items.slice(0, MAX_ITEMS), show), items.length, close);

  if (Array.isArray(value)) return list('[', value, inner, ']');
  if (value instanceof Set) return list(`Set(${value.size}) {`, [...value], inner, '}');
  if (value instanceof Map) {
    return list(`Map(${value.size}) {`, [...value], ([key, item]) => `${inner(key)} => ${inner(item)}`, '}');
  }
  const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const open = typeof className === 'string' && className !== 'Object' ? `${className} {` : '{';
  const name = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key));
  // Getters are not run, so that looking at a value never changes it.
  const property = (key: string): string => {
    const { get, value: item } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    return `${name(key)}: ${get ? '[Getter]' : inner(item)}`;
  };
  return list(open, Object.keys(value), property, '}');
}

/** A value as a programmer would write it. Our own, so that every engine prints the same text. */
export function inspect(value: unknown, ancestors: object[] = []): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function]';
  return typeof value === 'object' && value !== null ? inspectObject(value, ancestors) : String(value);
}

/** A value as `console.log` shows it: text has no quotes. */
export const display = (value: unknown): string => (typeof value === 'string' ? value : inspect(value));

/** A short `inspect`, for the middle of a sentence. */
export function brief(value: unknown): string {
  const text = inspect(value).replace(/\s*\n\s*/g, ' ');
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
