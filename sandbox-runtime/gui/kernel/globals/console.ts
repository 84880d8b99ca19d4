import { display, inspect } from '../inspect';
import { type Stream, write } from '../output';

const PLACEHOLDERS: Record<string, (value: unknown) => string> = {
  s: display,
  d: (value) => String(Number(value)),
  i: (value) => String(Math.trunc(Number(value))),
  f: (value) => String(Number(value)),
  o: inspect,
  O: inspect,
  c: () => '',
};

function format(values: unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first !== 'string' || rest.length === 0) return values.map(display).join(' ');
  const filled = first.replace(/%([sdifoOc%])/g, (whole, letter: string) => {
    const show = PLACEHOLDERS[letter];
    if (!show) return '%';
    return rest.length > 0 ? show(rest.shift()) : whole;
  });
  return [filled, ...rest.map(display)].join(' ');
}

const printer =
  (stream: Stream) =>
  (...values: unknown[]): void =>
    write(stream, `${format(values)}\n`);

export const console = {
  log: printer('out'),
  info: printer('out'),
  debug: printer('out'),
  warn: printer('err'),
  error: printer('err'),
  assert(condition: unknown, ...values: unknown[]): void {
    if (!condition) write('err', `Assertion failed${values.length > 0 ? `: ${format(values)}` : ''}\n`);
  },
};
