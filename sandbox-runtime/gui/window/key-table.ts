import { NEXT_NUMBER } from '../element';
import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import { warn } from '../kernel/problems';
import { nearest } from '../kernel/spelling';
import { type AnyElement, type Key, keyName } from '../keys';

const KEYS_LISTED = 12;

const hasValue = (element: AnyElement): boolean => element.report() !== undefined;

/** A window's elements by key, with PySimpleGUI's rules for missing and repeated keys. */
export class KeyTable {
  /** By JSON, so that the Input numbered 0 and a button labelled '0' can share a window, as they do in Python. */
  private readonly byKey = new Map<string, AnyElement>();
  /** By the name in `values` and in `window[...]`, where those two are alike. An element with a value comes first. */
  private readonly byName = new Map<string, AnyElement>();
  private nextNumber = 0;
  private nextSuffix = 0;

  refuseIfUsed(element: AnyElement): void {
    if (!element.owner) return;
    throw new GuiError(`${brief(element)} is already in a window, and an element can be used only once.`, {
      hint: 'Write a function that returns the layout, and call it for each new window.',
      recipe: 'two-windows-one-hidden',
    });
  }

  add(element: AnyElement): void {
    const given: Key | null = element.key;
    const wanted = given ?? element.defaultKey();
    if (wanted === null) return;
    const original = wanted === NEXT_NUMBER ? this.nextNumber++ : wanted;
    let key = original;
    while (this.isTaken(key, element)) key = `${keyName(original)}${this.nextSuffix++}`;
    // Two Browse buttons, or two buttons with one caption, are ordinary: only a key written twice is a mistake.
    if (key !== original && given !== null) {
      warn(`Two elements have the key ${brief(original)}, so the second is now ${brief(key)}.`, {
        hint: 'Give each element a key of its own.',
        recipe: 'automatic-keys',
      });
    }
    element.key = key;
    element.node.set({ key: JSON.stringify(key) });
    this.byKey.set(JSON.stringify(key), element);
    if (!this.byName.has(keyName(key)) || hasValue(element)) this.byName.set(keyName(key), element);
  }

  private isTaken(key: Key, element: AnyElement): boolean {
    const namesake = this.byName.get(keyName(key));
    return namesake !== undefined && (this.byKey.has(JSON.stringify(key)) || (hasValue(namesake) && hasValue(element)));
  }

  named(name: string): AnyElement | undefined {
    return this.byName.get(name);
  }

  get(key: Key): AnyElement | undefined {
    return this.byKey.get(JSON.stringify(key)) ?? this.named(keyName(key));
  }

  find(key: Key): AnyElement {
    const element = this.get(key);
    if (element) return element;
    throw new GuiError(`The window has no element with the key ${brief(key)}.`, {
      hint: this.suggest(key),
      recipe: 'updating-elements',
    });
  }

  resembles(name: string): boolean {
    return nearest(name, this.byName.keys()) !== undefined;
  }

  /** Says which key was probably meant. */
  suggest(key: Key): string {
    const similar = nearest(keyName(key), this.byName.keys());
    const element = similar === undefined ? undefined : this.byName.get(similar);
    if (element) return `Did you mean ${brief(element.key)}, the key of the ${element.typeName}?`;
    const keys = [...this.byName.values()].map((one) => brief(one.key));
    if (keys.length === 0) return "Give the element a key when you make it: { key: '-NAME-' }.";
    return `Its keys are ${keys.slice(0, KEYS_LISTED).join(', ')}${keys.length > KEYS_LISTED ? ' and more' : ''}.`;
  }
}
