const PAUSE_MS = 700;

/** Finds the item whose label starts with what the user is typing. */
export class TypeAhead {
  #typed = '';
  #lastKeyAt = 0;

  /** The position that the key leads to from `current`, if it is a letter and some label fits. */
  find(event: KeyboardEvent, current: number, count: number, label: (position: number) => string): number | undefined {
    if (event.key.length !== 1 || event.key === ' ' || event.ctrlKey || event.metaKey || event.altKey) return undefined;
    const key = event.key.toLowerCase();
    // One letter pressed again and again walks through the items that start with it.
    const continues = event.timeStamp - this.#lastKeyAt < PAUSE_MS && this.#typed !== key;
    this.#typed = continues ? this.#typed + key : key;
    this.#lastKeyAt = event.timeStamp;
    const start = Math.max(0, continues ? current : current + 1);
    for (let step = 0; step < count; step++) {
      const position = (start + step) % count;
      if (label(position).toLowerCase().startsWith(this.#typed)) return position;
    }
    return undefined;
  }
}
