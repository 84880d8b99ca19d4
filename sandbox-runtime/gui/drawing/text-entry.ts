import type { Action } from '../../protocol/actions';
import type { Point } from '../../protocol/props';
import { Element } from '../element';
import type { AnyElement } from '../keys';
import { STYLE_READERS, type StyleOptions } from '../options/common';
import * as read from '../options/readers';
import type { Parsed, Readers } from '../options/signature';
import type { Printable } from '../options/types';
import { deliverEvents, waitFor } from '../window/reading';
import type { WindowState } from '../window/state';

export interface AskTextOptions extends StyleOptions {
  /** The text that the box starts with. */
  defaultText?: Printable;
}

export const ASK_TEXT_READERS = { ...STYLE_READERS, defaultText: read.text } satisfies Readers<AskTextOptions>;

/** A field that stands on a graph until the user has finished with it. It has no key and is not in `values`. */
export class TextEntry extends Element {
  private answer: string | null | undefined;

  constructor(
    private readonly graph: AnyElement,
    options: Parsed<typeof ASK_TEXT_READERS>,
  ) {
    super('Input', 'input', { size: [14, 1], ...options }, { value: options.defaultText ?? '', description: 'Text' });
  }

  ask(window: WindowState, at: Point): Promise<string | null> {
    this.owner = window;
    this.graph.setRows([[this]]);
    this.graph.node.set({ entryAt: at });
    this.node.mount();
    this.setFocus();
    const poll = (): string | null | undefined => {
      if (window.closed) this.finish(null);
      else if (window.focused !== this) this.finish();
      return this.answer;
    };
    return waitFor(poll, undefined, () => null);
  }

  /** Takes the field away. The waiting program hears of it with the next delivery of events. */
  finish(answer: string | null = this.node.props.value ?? ''): void {
    if (this.answer !== undefined) return;
    this.answer = answer;
    this.node.unmount();
    this.graph.rows = [];
    this.graph.node.set({ rows: null, entryAt: null });
    if (this.owner?.focused === this) this.graph.setFocus();
  }

  override handle(action: Action): void {
    if (action.type === 'input') this.node.set({ value: action.text });
    else if (action.type === 'blur') this.leave();
    else if (action.type === 'key' && action.key === 'Enter') this.finish();
    else if (action.type === 'key' && action.key === 'Escape') this.finish(null);
    deliverEvents();
  }

  /** The keyboard is on its way somewhere else, so it must not be sent back to the graph. */
  private leave(): void {
    if (this.owner?.focused === this) this.owner.focused = null;
    this.finish();
  }
}
