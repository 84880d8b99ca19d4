import type { Action, Modifiers } from '../protocol/actions';
import { bindSequence, tkNameOf, type Trigger } from './bind-sequence';
import type { ViewNode } from './kernel/nodes';
import type { Key } from './keys';

/** The details of the last event that came from a `bind`. */
export interface BindEvent {
  /** Where the pointer was, in pixels from the left of the element or window. */
  x: number;
  /** Where the pointer was, in pixels from its top. */
  y: number;
  /** The mouse button: 1 is left, 2 is middle and 3 is right. */
  num: number;
  /** 120 when the wheel turned up, and -120 when it turned down. */
  delta: number;
  /** The key, as a browser names it: `'a'`, `'Enter'`, `'ArrowLeft'`. */
  key: string;
  /** The key, as `bind` names it: `'a'`, `'Return'`, `'Left'`. */
  keysym: string;
  /** The character that the key types, or `''`. */
  char: string;
}

const WHEEL_NOTCH = -120;

function describe(action: Action): Partial<Omit<Trigger, 'on'>> & { on: string } {
  return action.type === 'pointer' ? { ...action, on: action.phase } : { ...action, on: action.type };
}

function matches(trigger: Trigger, action: Action): boolean {
  const happened = describe(action);
  const isHeld = (modifier: keyof Modifiers): boolean => !trigger[modifier] || happened[modifier] === true;
  // '<Control-Shift-s>' is what people write, although the key then arrives as 'S'.
  const isKey = trigger.key === happened.key || (trigger.shift && trigger.key?.toUpperCase() === happened.key);
  return (
    (trigger.on === happened.on || (trigger.on === 'move' && happened.on === 'drag')) &&
    (trigger.key === undefined || isKey === true) &&
    (trigger.button === undefined || trigger.button === happened.button) &&
    (trigger.delta === undefined || trigger.delta === happened.delta) &&
    isHeld('ctrl') &&
    isHeld('alt') &&
    isHeld('shift')
  );
}

/** As in Tk, naming the key or button counts for more than any number of modifiers. */
const specificity = ({ key, button, delta, ctrl, alt, shift }: Trigger): number =>
  ((key ?? button ?? delta) === undefined ? 0 : 4) + [ctrl, alt, shift].filter(Boolean).length;

/** @internal What one element or window has asked for with `bind`. */
export class Bindings {
  last: BindEvent = { x: 0, y: 0, num: 0, delta: 0, key: '', keysym: '', char: '' };
  private bound: { trigger: Trigger; suffix: Key }[] = [];

  constructor(private readonly node: ViewNode) {}

  add(sequence: unknown, suffix: Key): void {
    const trigger = this.remove(sequence);
    this.bound.push({ trigger, suffix });
    this.bound.sort((a, b) => specificity(b.trigger) - specificity(a.trigger));
    this.listen(trigger.on);
    if (trigger.on === 'move') this.listen('drag');
  }

  remove(sequence: unknown): Trigger {
    const trigger = bindSequence(sequence, 'The event to bind');
    const identity = (one: Trigger): string => String(Object.entries(one).sort());
    this.bound = this.bound.filter((other) => identity(other.trigger) !== identity(trigger));
    return trigger;
  }

  /** Asks the view to report something that it otherwise keeps to itself. */
  listen(what: Trigger['on']): void {
    const { listens = [] } = this.node.props;
    if (!listens.includes(what)) this.node.set({ listens: [...listens, what] });
  }

  /** What was given to `bind` for the one binding that fits `action` best, and the details of the action. */
  match(action: Action): { suffix: Key; remember(): void } | undefined {
    const binding = this.bound.find(({ trigger }) => matches(trigger, action));
    if (!binding) return undefined;
    const { key = '', button = 0, delta = 0 } = describe(action);
    const [x, y] = action.type === 'pointer' ? action.at : [0, 0];
    const char = [...key].length === 1 ? key : '';
    const details = { x, y, num: button, delta: delta && delta * WHEEL_NOTCH, key, keysym: tkNameOf(key), char };
    return { suffix: binding.suffix, remember: () => void (this.last = details) };
  }
}
