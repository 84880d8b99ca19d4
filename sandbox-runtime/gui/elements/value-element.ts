import { Element, NEXT_NUMBER } from '../element';
import type { Key } from '../keys';

/** An element that holds something the user can change, and so has an entry in `values`. */
export abstract class ValueElement<K extends Key, V, C = never> extends Element<K, V, C> {
  /** The same as the element's entry in `values`, but as it is right now. */
  abstract get(): V;

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }

  /** @internal */
  override report(): V | undefined {
    return this.get();
  }
}
