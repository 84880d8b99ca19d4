import { brief } from '../kernel/inspect';
import type { Loose } from '../keys';
import { Element } from '../element';
import { wrongValue } from '../options/readers';
import { isPlainObject } from '../options/signature';
import { type Format, SettingsFile } from './settings-file';

/** Settings by their keys. */
export type SettingsData = Record<string, Loose>;

const JSON_FORMAT: Format<SettingsData> = {
  extension: '.json',
  read(text) {
    try {
      const data: unknown = JSON.parse(text.trim() || '{}');
      return isPlainObject(data)
        ? { data }
        : { data: {}, fault: `it holds ${brief(data)}, not keys and values in braces` };
    } catch {
      return { data: {}, fault: 'it is not valid JSON' };
    }
  },
  write: (data) => `${JSON.stringify(data, null, 2)}\n`,
};

/** The first part of `value` that JSON would lose, such as NaN or a Map. */
function lostPart(value: unknown, ancestors: unknown[] = []): string | undefined {
  if (value === null || value === undefined || Number.isFinite(value)) return undefined;
  if (typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (typeof value !== 'object' || [Map, Set, Promise, Element].some((type) => value instanceof type))
    return brief(value);
  if (ancestors.includes(value)) return 'an object that contains itself';
  return Object.values(value)
    .map((part) => lostPart(part, [...ancestors, value]))
    .find(Boolean);
}

export class JsonSettings extends SettingsFile<SettingsData> {
  constructor() {
    super(JSON_FORMAT);
  }

  has(key: string): boolean {
    return Object.hasOwn(this.data, key);
  }

  get(key: string, fallback: unknown): unknown {
    return this.has(key) ? this.data[key] : fallback;
  }

  set(key: string, value: unknown): void {
    this.setAll([[key, value]]);
  }

  /** Stores copies, so that what is read back now is what a later run will read. */
  setAll(entries: [key: string, value: unknown][], data: SettingsData = this.data): void {
    for (const [key, value] of entries) {
      const lost = lostPart(value);
      if (lost) {
        const hint = 'A setting can be text, a number, true, false, null, or an array or object of those.';
        this.report(`The setting ${brief(key)} was not saved, because a settings file cannot hold ${lost}.`, hint);
        continue;
      }
      // Plain assignment would lose a key named __proto__.
      const copy: unknown = JSON.parse(JSON.stringify(value ?? null));
      Object.defineProperty(data, key, { value: copy, enumerable: true, writable: true, configurable: true });
    }
    this.changed(data);
  }

  replace(settings: unknown): void {
    if (!isPlainObject(settings))
      throw wrongValue('The new settings', "an object, such as { '-name-': 'Sam' }", settings);
    this.setAll(Object.entries(settings), {});
  }

  deleteEntry(key: string): void {
    if (!this.has(key)) return this.report(`There is no setting ${brief(key)} to delete in ${this.path}.`);
    Reflect.deleteProperty(this.data, key);
    this.changed();
  }
}

/** The file of the `userSettings…` functions and of the `setting` option. */
export const programSettings = new JsonSettings();
