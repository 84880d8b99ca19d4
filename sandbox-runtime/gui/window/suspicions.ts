import type { Point } from '../../protocol/props';
import { currentFrames } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import { link } from '../kernel/link';
import { PROBED } from '../kernel/misuse';
import { isUserActing } from '../kernel/nodes';
import { warn } from '../kernel/problems';
import { type Key, keyName } from '../keys';
import type { WindowState } from './state';

type Values = Record<string, unknown>;

const UNREAD_EVENTS = 3;

/** In such programs an entry is in `values` only some of the time, and looking for it is no mistake. */
const valuesVary = (): boolean =>
  /writeEventValue|performLongOperation|startThread|readAllWindows|extendLayout/.test(link.code);

/** The program says what to use where the entry is missing, as Python's `values.get(key, fallback)` does. */
const hasFallback = (name: string): boolean =>
  [' ??', '?.'].some((operator) => link.code.includes(`[${JSON.stringify(name)}]${operator}`));

/** Notices what is legal but almost surely not meant in a program's use of one window, and warns. */
export class Suspicions {
  private readonly madeAt = currentFrames();
  /** Entries of `values` that were assigned to and have not been looked at since. */
  private readonly assignments = new Map<string, { value: unknown; at: Point[] }>();
  private unreadEvents = 0;

  constructor(private readonly window: WindowState) {}

  /** The values of one read, as the program gets them. */
  watch(event: Key | null, values: Values): Values {
    this.unreadEvents = 0;
    return new Proxy(values, {
      get: (_, name) => {
        if (typeof name === 'string' && name in values) this.assignments.delete(name);
        else if (typeof name === 'string' && !PROBED.has(name) && name !== keyName(event ?? 'null'))
          this.warnOfKey(name);
        return Reflect.get(values, name);
      },
      set: (_, name, value) => {
        const isElement = typeof name === 'string' && this.window.keys.named(name);
        if (isElement) this.assignments.set(name, { value, at: currentFrames() });
        return Reflect.set(values, name, value);
      },
    });
  }

  /** Called at the next read, by when a program that wanted the assigned value has used it. */
  warnOfAssignments(): void {
    for (const [name, { value, at }] of this.assignments) {
      if (this.window.keys.named(name)?.report() === value) continue;
      const hint = `To change the element, write \`window[${brief(name)}].update(...)\`.`;
      warn(
        'Assigning to `values` does not change the window: it is only a copy.',
        { hint, recipe: 'updating-elements' },
        at,
      );
    }
    this.assignments.clear();
  }

  eventPosted(openWindows: Iterable<WindowState>): void {
    const { window } = this;
    if (!isUserActing() || window.belongsToLibrary || window.queue.length === 0) return;
    if (![...openWindows].some((other) => other.readers > 0) || ++this.unreadEvents !== UNREAD_EVENTS) return;
    warn(
      `The user is using the window ${brief(window.title)}, but the program is reading only another window.`,
      {
        hint: 'Read them all with `await sg.readAllWindows()`, or give the newer one `modal: true`.',
        recipe: 'two-live-windows',
      },
      this.madeAt,
    );
  }

  private warnOfKey(name: string): void {
    const { keys } = this.window;
    const element = keys.named(name);
    if ((element || !keys.resembles(name)) && (valuesVary() || hasFallback(name))) return;
    warn(`\`values\` has no entry ${brief(name)}, so this gives undefined.`, {
      hint: element ? `That is the key of the ${element.typeName}, and only inputs have an entry.` : keys.suggest(name),
      recipe: 'automatic-keys',
    });
  }
}
