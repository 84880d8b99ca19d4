import { Observable } from '../observable';

const INTERVAL_MS = 50;

/** An observable whose changes are shown at most 20 times a second, however fast a program makes them. */
export class Batched<T> extends Observable<T> {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private pending: (() => T) | undefined;

  /** The first change after a quiet spell is shown at once. */
  setSoon(compute: () => T): void {
    this.pending = compute;
    if (this.timer === undefined) this.flush();
  }

  private flush(): void {
    const compute = this.pending;
    this.pending = undefined;
    this.timer = compute && setTimeout(() => this.flush(), INTERVAL_MS);
    if (compute) this.set(compute());
  }
}
