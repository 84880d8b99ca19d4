import type { Action } from '../../protocol/actions';
import { GuiError } from '../kernel/errors';
import { display } from '../kernel/inspect';
import type { Key } from '../keys';
import { ValueElement } from './value-element';

/** The text to show for `value`. An array that is not itself an item was meant as the list of items. */
function oneItem(value: unknown, typeName: string, labels: readonly string[] = []): string {
  const text = display(value);
  if (!Array.isArray(value) || labels.includes(text)) return text;
  throw new GuiError(`The ${typeName} was given an array as the one item to show.`, {
    hint: 'To change the items that it offers, name the option: `update({ values: [...] })`.',
    recipe: 'updating-elements',
  });
}

/** A line of text that usually shows one of a list of items. */
export abstract class ChoiceFieldElement<K extends Key, V> extends ValueElement<K, V> {
  /** @internal */
  protected items: unknown[] = [];

  /** The chosen item, just as it is in the list, so a number stays a number. Anything else is given as text. */
  get(): V {
    return (this.index < 0 ? this.text : this.items[this.index]) as V;
  }

  /** @internal */
  override assign(value: unknown): void {
    const index = this.items.indexOf(value);
    if (index >= 0) this.choose(index);
    else this.showText(oneItem(value ?? '', this.typeName, this.node.props.items));
  }

  /** @internal */
  protected get text(): string {
    return this.node.props.value ?? '';
  }

  /** @internal Of the item that is shown, or -1. */
  protected get index(): number {
    return this.node.props.selected?.[0] ?? -1;
  }

  /** @internal */
  protected setItems(items: unknown[]): void {
    this.items = items;
    this.node.set({ items: items.map((item) => display(item)) });
    this.showText(this.text);
  }

  /** @internal Says whether there is such an item. */
  protected choose(index: number): boolean {
    const label = this.node.props.items?.[index];
    if (label !== undefined) this.node.set({ value: label, selected: [index] });
    return label !== undefined;
  }

  /** @internal */
  protected showText(text: string): void {
    const index = this.node.props.items?.indexOf(text) ?? -1;
    this.node.set({ value: text, selected: index < 0 ? [] : [index] });
  }

  /** @internal Says whether the action was an edit that the field allows. */
  protected takeTyping(action: Action): boolean {
    if (action.type !== 'input' || this.node.props.readonly) return false;
    this.showText(action.text);
    return true;
  }
}
