import type { Modifiers, PointerPhase } from '../protocol/actions';
import { wrongValue } from './options/readers';
import type { Reader } from './options/signature';

/** What a binding waits for. A field that is left out matches anything. */
export interface Trigger extends Modifiers {
  on: PointerPhase | 'key' | 'keyUp' | 'focus' | 'blur' | 'geometry';
  /** A DOM key name. */
  key?: string;
  button?: number;
  /** Which way the wheel turns: -1 is up. */
  delta?: number;
}

const TYPES = new Map<string, Trigger['on']>([
  ['Button', 'down'],
  ['ButtonPress', 'down'],
  ['ButtonRelease', 'up'],
  ['Motion', 'move'],
  ['Enter', 'enter'],
  ['Leave', 'leave'],
  ['MouseWheel', 'wheel'],
  ['Key', 'key'],
  ['KeyPress', 'key'],
  ['KeyRelease', 'keyUp'],
  ['FocusIn', 'focus'],
  ['FocusOut', 'blur'],
  ['Configure', 'geometry'],
]);

const MODIFIERS = new Map<string, keyof Modifiers>([
  ['Control', 'ctrl'],
  ['Ctrl', 'ctrl'],
  ['Command', 'ctrl'],
  ['Alt', 'alt'],
  ['Option', 'alt'],
  ['Shift', 'shift'],
]);

/** Tk's names for keys, where the DOM has another. */
const KEYS = new Map(
  Object.entries({
    ...{ Return: 'Enter', KP_Enter: 'Enter', BackSpace: 'Backspace', Prior: 'PageUp', Next: 'PageDown' },
    ...{ Up: 'ArrowUp', Down: 'ArrowDown', Left: 'ArrowLeft', Right: 'ArrowRight' },
    ...{ Shift_L: 'Shift', Shift_R: 'Shift', Control_L: 'Control', Control_R: 'Control', Alt_L: 'Alt', Alt_R: 'Alt' },
    ...{ space: ' ', plus: '+', minus: '-', equal: '=', comma: ',', period: '.', slash: '/', asterisk: '*' },
    ...{ less: '<', greater: '>', question: '?', semicolon: ';', colon: ':', bracketleft: '[', bracketright: ']' },
  }),
);
const DOM_KEY = /^(.|F\d\d?|Escape|Tab|Delete|Insert|Home|End|Backspace|Page(Up|Down)|Arrow(Up|Down|Left|Right))$/u;

const keyNamed = (name: string): string | undefined => KEYS.get(name) ?? (DOM_KEY.test(name) ? name : undefined);

export const tkNameOf = (key: string): string => [...KEYS].find(([, dom]) => dom === key)?.[0] ?? key;

/** `<Modifier-…-Type-detail>`, where the type or the detail may be left out. */
function parse(sequence: string): Trigger | undefined {
  if ([...sequence].length === 1) return { on: 'key', key: sequence };
  const parts = /^<(.+)>$/.exec(sequence)?.[1]?.split('-') ?? [];
  const held: Modifiers = {};
  let double = false;
  let dragging: number | undefined;
  for (let part; parts.length > 1 && (part = parts[0]); parts.shift()) {
    const modifier = MODIFIERS.get(part);
    if (modifier) held[modifier] = true;
    else if (part === 'Double') double = true;
    else if (/^B(utton)?[1-3]$/.test(part)) dragging = Number(part.at(-1));
    else if (part !== 'Any') break;
  }

  const type = TYPES.get(parts[0] ?? '');
  const [detail, ...extra] = type ? parts.slice(1) : parts;
  const on = type ?? (detail === undefined ? undefined : /^[1-5]$/.test(detail) ? 'down' : 'key');
  if (!on || extra.length > 0) return undefined;
  if (double) return on === 'down' && (detail ?? '1') === '1' ? { ...held, on: 'double' } : undefined;
  if (dragging) return on === 'move' && !detail ? { ...held, on: 'drag', button: dragging } : undefined;
  if (detail === undefined) return { ...held, on };
  if (on === 'key' || on === 'keyUp') {
    const key = keyNamed(detail);
    return key ? { ...held, on, key } : undefined;
  }
  // On Linux, Tk takes the wheel for buttons 4 and 5.
  if (on === 'down' && /^[45]$/.test(detail)) return { ...held, on: 'wheel', delta: detail === '4' ? -1 : 1 };
  return (on === 'down' || on === 'up') && /^[1-3]$/.test(detail) ? { ...held, on, button: Number(detail) } : undefined;
}

export const bindSequence: Reader<Trigger> = (value, what) => {
  const trigger = typeof value === 'string' ? parse(value) : undefined;
  if (trigger) return trigger;
  const hint =
    "Capitals and angle brackets matter. Examples: '<Return>', '<Control-s>', '<Key>', '<Button-3>', " +
    "'<Double-Button-1>', '<B1-Motion>', '<Enter>', '<Leave>', '<FocusOut>'.";
  throw wrongValue(what, 'a key or mouse event that can be bound', value, hint);
};
