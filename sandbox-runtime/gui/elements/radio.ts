import type { Action } from '../../protocol/actions';
import { GuiError } from '../kernel/errors';
import { type Key, keyName } from '../keys';
import {
  CONTROL_READERS,
  type ControlOptions,
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  STYLE_UPDATE_READERS,
  type StyleOptions,
  type StyleUpdate,
} from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, Printable } from '../options/types';
import type { WindowState } from '../window/state';
import { ValueElement } from './value-element';

export interface RadioOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The words beside the circle. */
  text?: Printable;
  /** Any name. Of the radio buttons in a window that share it, only one can be chosen. */
  groupId?: Key;
  /** `true` starts with this one chosen. */
  default?: boolean;
  /** The colour of the circle while it is chosen. */
  circleColor?: Color;
}

export interface RadioUpdate extends StyleUpdate, Pick<RadioOptions, 'text' | 'circleColor' | 'disabled'> {
  /** `true` chooses this one, in place of any other in its group. */
  value?: boolean;
}

const parse = signature('Radio', ['text', 'groupId', 'default'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  text: read.text,
  groupId: read.key,
  default: read.flag,
  circleColor: read.color,
} satisfies Readers<RadioOptions>);

const parseUpdate = signature('Radio.update', ['value', 'text'], {
  ...STYLE_UPDATE_READERS,
  value: read.flag,
  text: read.text,
  circleColor: read.color,
  disabled: read.flag,
} satisfies Readers<RadioUpdate>);

const groupsByWindow = new WeakMap<WindowState, Map<string, RadioElement[]>>();

export class RadioElement<K extends Key = Key> extends ValueElement<K, boolean> {
  /** @internal */
  private readonly groupName: string;
  /** @internal The radio buttons that share its group id, once it is in a window. */
  private group: RadioElement[] = [this];

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { text = '', groupId, default: checked = false, circleColor } = options;
    if (groupId === undefined) {
      throw new GuiError('A Radio needs the name of its group, after its text.', {
        hint: "Give the same name to all that belong together: sg.Radio('Tea', 'drink'), sg.Radio('Milk', 'drink').",
      });
    }
    super('Radio', 'radio', options, { text, checked, accent: circleColor });
    this.groupName = keyName(groupId);
  }

  /** Chooses this radio button, or changes its words or looks. What you leave out stays as it is. */
  update(value: boolean, options?: RadioUpdate): void;
  update(options: RadioUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ text: options.text, accent: options.circleColor });
    if (options.value !== undefined) this.setChosen(options.value);
  }

  /** Whether this is the chosen one of its group. */
  get(): boolean {
    return this.node.props.checked ?? false;
  }

  /** Leaves the whole group with nothing chosen. */
  resetGroup(): void {
    for (const radio of this.group) if (radio.get()) radio.node.set({ checked: false });
  }

  /** @internal */
  override assign(value: unknown): void {
    this.setChosen(read.flag(value ?? false, 'The value of a Radio'));
  }

  /** @internal */
  override attached(window: WindowState): void {
    const groups = groupsByWindow.get(window) ?? new Map<string, RadioElement[]>();
    this.group = groups.get(this.groupName) ?? [];
    groupsByWindow.set(window, groups.set(this.groupName, this.group));
    this.group.push(this);
    this.node.set({ group: this.group[0]?.node.id });
    if (this.get()) this.setChosen(true);
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type !== 'click') return;
    this.setChosen(true);
    this.changed();
  }

  /** @internal */
  private setChosen(chosen: boolean): void {
    if (chosen) this.resetGroup();
    this.node.set({ checked: chosen });
  }
}

/**
 * One of a group of choices, of which the user can pick only one. Each has its own entry in `values`, which is `true`
 * for the chosen one.
 *
 * @example
 * const window = sg.Window('Radio', [
 *   [sg.Radio('Tea', 'drink', { key: '-TEA-', default: true }), sg.Radio('Milk', 'drink', { key: '-MILK-' })],
 *   [sg.Button('Order')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-TEA-'] ? 'One tea' : 'One milk');
 */
export function Radio<const K extends Key = never>(
  text: Printable,
  groupId: Key,
  options?: RadioOptions<K>,
): RadioElement<NoInfer<K>>;
export function Radio<const K extends Key = never>(
  text: Printable,
  options: RadioOptions<K> & { groupId: Key },
): RadioElement<NoInfer<K>>;
export function Radio<const K extends Key = never>(
  text: Printable,
  groupId: Key,
  chosen: boolean,
  options?: RadioOptions<K>,
): RadioElement<NoInfer<K>>;
export function Radio(...args: unknown[]): RadioElement {
  return new RadioElement(args);
}

export { Radio as R, Radio as Rad };
