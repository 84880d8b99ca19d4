/** A value that lives outside React, so that only the components which show it render when it changes. */
export class Observable<T> {
  private readonly listeners = new Set<() => void>();
  private value: T;

  constructor(readonly initial: T) {
    this.value = initial;
  }

  readonly get = (): T => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set(value: T): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    for (const listener of [...this.listeners]) listener();
  }
}
