import type { Action } from '../../protocol/actions';
import type { Point, Props } from '../../protocol/props';
import { GuiError } from '../kernel/errors';
import type { ViewNode } from '../kernel/nodes';
import type { Loose } from '../keys';
import * as read from '../options/readers';
import type { Reader } from '../options/signature';
import type { Choice } from '../options/types';

/** How many items the user can choose at once: see `sg.SELECT_MODE_SINGLE` and the constants beside it. */
export type SelectMode = Choice<'single' | 'browse' | 'multiple' | 'extended' | 'none'>;

/** The type of a list's items. A list that starts empty may later hold anything. */
export type ItemOf<T> = [T] extends [never] ? Loose : unknown extends T ? Loose : T;

const modeName = read.oneOf('single', 'browse', 'multiple', 'extended', 'none');

/** @internal */
export const selectMode: Reader<NonNullable<Props['selectMode']>> = (value, what) => {
  const mode = modeName(value, what);
  return mode === 'browse' ? 'single' : mode;
};

/** @internal One index, or an array of them. */
export const indexList: Reader<number[]> = (value, what) =>
  Array.isArray(value) ? read.listOf(read.number)(value, what) : [read.number(value, what)];

/** @internal Refuses an index that names no item. */
export function checkIndex(index: number, count: number, owner: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new GuiError(`The ${owner} has nothing at index ${index}.`, {
    hint: count === 0 ? 'It is empty.' : `Indexes count from 0, so its last is ${count - 1}.`,
  });
}

/** @internal Items that are arrays or objects compare by content. */
export const isSameItem = (one: unknown, other: unknown): boolean =>
  one === other || (typeof one === 'object' && JSON.stringify(one) === JSON.stringify(other));

/** @internal The chosen rows of a list, table or tree, and how clicks change them. */
export class Selection {
  /** Where a shift-click's range starts. */
  private anchor = 0;

  constructor(private readonly node: ViewNode) {}

  /** In ascending order. */
  get indexes(): number[] {
    return [...(this.node.props.selected ?? [])];
  }

  set(indexes: Iterable<number>): void {
    this.store(indexes);
    this.anchor = this.indexes[0] ?? 0;
  }

  /** Says whether the click counted. `isShown` keeps the rows of closed branches out of a range. */
  click(
    { index, add, extend }: Extract<Action, { type: 'select' }>,
    count: number,
    isShown: (index: number) => boolean = () => true,
  ): boolean {
    const mode = this.node.props.selectMode ?? 'single';
    if (mode === 'none' || index < 0 || index >= count) return false;
    const { indexes, anchor } = this;
    if (mode === 'extended' && extend) {
      const first = Math.min(anchor, index);
      const range = Array.from({ length: Math.abs(index - anchor) + 1 }, (_, step) => first + step).filter(isShown);
      this.store(add ? [...indexes, ...range] : range);
      return true;
    }
    const toggles = mode === 'multiple' || (mode === 'extended' && add);
    if (!toggles) this.store([index]);
    else this.store(indexes.includes(index) ? indexes.filter((other) => other !== index) : [...indexes, index]);
    this.anchor = index;
    return true;
  }

  private store(indexes: Iterable<number>): void {
    this.node.set({ selected: [...new Set(indexes)].sort((a, b) => a - b) });
  }
}

/** @internal For `setVscrollPosition`. */
export function scrollToFraction(node: ViewNode, fraction: unknown): void {
  node.set({ scrollTo: { fraction: read.number(fraction, 'The position to scroll to') } });
}

/** @internal Enter, or a double click. */
export const confirmsChoice = (action: Action): boolean =>
  action.type === 'activate' || (action.type === 'key' && action.key === 'Enter');

/** @internal What the `select` option of an `update` asks for: all of the text, or none. */
export function textSelection(text: string, select: boolean | undefined): Point | undefined {
  return select === undefined ? undefined : [select ? 0 : text.length, text.length];
}
