import { useCallback, useSyncExternalStore } from 'react';
import type * as v from 'valibot';
import { storedOr, watchStored, writeStored } from './browser-storage';
import { Observable } from './observable';

/** A choice that is remembered by this browser and shared by every workbench. It still holds for the visit if storage fails. */
export class Preference<T> extends Observable<T> {
  private loaded = false;

  constructor(
    private readonly key: string,
    private readonly schema: v.GenericSchema<unknown, T>,
    initial: T,
  ) {
    super(initial);
  }

  load(): void {
    if (this.loaded) return;
    this.loaded = true;
    const read = (): void => this.set(storedOr(this.key, this.schema, this.initial));
    watchStored(this.key, read);
    read();
  }

  choose(value: T): void {
    this.set(value);
    writeStored(this.key, value);
  }
}

export function usePreference<T>(preference: Preference<T>): T {
  const subscribe = useCallback(
    (listener: () => void) => {
      const stop = preference.subscribe(listener);
      preference.load();
      return stop;
    },
    [preference],
  );
  return useSyncExternalStore(subscribe, preference.get, () => preference.initial);
}
