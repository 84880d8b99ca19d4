import { BUTTON_READERS, ButtonElement, type ButtonOptions } from '../elements/button';
import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import { fail } from '../kernel/problems';
import type { AnyElement, Key } from '../keys';
import * as read from '../options/readers';
import type { Parsed, Readers } from '../options/signature';
import type { WindowState } from '../window/state';

/** In the `target` of a chooser button, the button's own row: `[sg.ThisRow, -2]` is two places to its left. */
export const ThisRow = 555666777;

/** The options of a button that opens a chooser. */
export interface ChooserOptions<K extends Key = Key> extends ButtonOptions<K> {
  /** The key of the element that gets the choice, or its `[row, column]`. Usually the one to the button's left. */
  target?: Key;
  /** Make a choice an event of this button. If the target has `enableEvents`, it is the target's event. */
  enableEvents?: boolean;
  /** An older name for `enableEvents`. */
  changeSubmits?: boolean;
}

/** @internal */
export const CHOOSER_READERS = {
  ...BUTTON_READERS,
  // [null, null] is how PySimpleGUI says "no target".
  target: (value, what) => (Array.isArray(value) && value[0] === null ? null : read.key(value, what)),
  enableEvents: read.flag,
} satisfies Readers<ChooserOptions>;

/** Opens a dialog from `parent`. `current` is what the target holds. */
type Choose = (current: string, parent: WindowState) => Promise<string | null>;

const HOLDS_TEXT = ['input', 'text', 'combo', 'multiline', 'statusBar'];

/** A button that opens a dialog. Its entry in `values` is the last choice, or `''` before the first. */
export class ChooserElement<K extends Key = Key> extends ButtonElement<K, string> {
  /** @internal */
  private choice = '';
  /** @internal */
  private readonly target: Key | null | undefined;

  /** @internal */
  constructor(
    options: Parsed<typeof CHOOSER_READERS>,
    /** @internal */
    private readonly choose: Choose,
  ) {
    super(options);
    this.target = options.target;
  }

  /** @internal */
  override report(): string {
    return this.choice;
  }

  /** @internal */
  protected override pressed(): void {
    if (!this.owner || this.owner.closed) return;
    const target = this.findTarget(this.owner);
    const take = (choice: string | null): void => {
      if (choice === null) return;
      this.choice = choice;
      target?.assign?.(choice);
      if (target?.eventsEnabled && target.key !== null) this.owner?.post({ event: target.key });
      else this.changed();
    };
    this.choose(target?.node.props.value || this.choice, this.owner)
      .then(take)
      .catch(fail);
  }

  /** @internal */
  private findTarget(window: WindowState): AnyElement | undefined {
    const { target = [ThisRow, -1] } = this;
    if (target === null) return undefined;
    const found = window.keys.get(target) ?? this.elementAt(target, window);
    if (found && HOLDS_TEXT.includes(found.node.kind)) return found;
    if (this.target === undefined || found === this) return undefined;
    throw new GuiError(
      `The target of the ${this.getText()} button, ${brief(target)}, is not an element that shows text.`,
      {
        hint: found ? 'Give the key of an Input or a Text.' : window.keys.suggest(target),
      },
    );
  }

  /** @internal A negative row is counted from the button's, and so is a negative column in the button's own row. */
  private elementAt(place: Key, window: WindowState): AnyElement | undefined {
    const [row, column] = Array.isArray(place) ? place : [];
    if (typeof row !== 'number' || typeof column !== 'number') return undefined;
    const rows = (this.parent ?? window).node.props.rows ?? [];
    const ownRow = rows.findIndex((ids) => ids.includes(this.node.id));
    const ids = rows[row === ThisRow ? ownRow : row < 0 ? ownRow + row : row] ?? [];
    const id = row === ThisRow && column < 0 ? ids[ids.indexOf(this.node.id) + column] : ids.at(column);
    return window.elements.find(({ node }) => node.id === id);
  }
}
