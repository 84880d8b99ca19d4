import type { Kind, Props } from '../../protocol/props';
import { Element } from '../element';
import type { Key } from '../keys';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import type { Alignment, Color, Size } from '../options/types';

/** The options of an element that holds others. */
export interface ContainerOptions<K extends Key = Key> extends ElementOptions<K> {
  /** `[width, height]` in pixels. Without it, the element fits its contents. */
  size?: Size;
  /** Short for `size`. */
  s?: Size;
  /** The colour behind the elements in it. */
  backgroundColor?: Color;
  /** Where it sits in the height of its own row. */
  verticalAlignment?: Alignment;
  /** Let the user move the window by dragging it. */
  grab?: boolean;
}

/** @internal */
export const CONTAINER_READERS = {
  ...ELEMENT_READERS,
  size: read.extent,
  backgroundColor: read.color,
  verticalAlignment: read.alignment,
  grab: read.flag,
} satisfies Readers<ContainerOptions>;

/** An element that holds others, and is measured in pixels. */
export abstract class ContainerElement<K extends Key, V, C> extends Element<K, V, C> {
  /** @internal */
  constructor(typeName: string, kind: Kind, given: Parsed<typeof CONTAINER_READERS>, props: Props = {}) {
    const { size, verticalAlignment, grab, ...options } = given;
    super(typeName, kind, options, { pixelSize: size, align: verticalAlignment, grab, ...props });
  }

  /** Shows or hides the element, with everything in it. */
  update(options: UpdateOptions): void;
  update(...args: unknown[]): void {
    this.restyle(signature(`${this.typeName}.update`, ['visible'], UPDATE_READERS)(args));
  }

  /** @internal */
  protected override sizeProp(): 'pixelSize' {
    return 'pixelSize';
  }
}
