import type { Key, Loose } from '../keys';
import { readDefault, settingName } from './arguments';
import { SettingsTable } from './brackets';
import type { IniSettings } from './ini-settings';
import type { SettingsData } from './json-settings';

/** One `[section]` of an INI file. `section[key]` reads, writes and deletes its entries. */
export type SettingsSection = SectionMethods & SettingsData;

/** The methods of one `[section]` of an INI file. */
export class SectionMethods extends SettingsTable {
  readonly #file: IniSettings;
  readonly #name: string;
  readonly #fallback: () => unknown;

  /** @internal */
  constructor(file: IniSettings, name: string, fallback: () => unknown) {
    super();
    this.#file = file;
    this.#name = name;
    this.#fallback = fallback;
  }

  /** The value under a key, or else `defaultValue`. A number comes back as text: convert it with `Number(...)`. */
  get(key: Key, defaultValue: unknown = this.#fallback()): Loose {
    const entries = this.getDict();
    const name = settingName(key);
    return Object.hasOwn(entries, name) ? entries[name] : readDefault(defaultValue);
  }

  /** Saves a value under a key. The section is added to the file if it is new. */
  set(key: Key, value: unknown): void {
    this.#file.setEntry(this.#name, settingName(key), value);
  }

  /** Removes one entry. The section stays, even when it is empty. */
  deleteEntry(key: Key): void {
    this.#file.deleteEntry(this.#name, settingName(key));
  }

  /** Removes the whole section from the file. */
  deleteSection(): void {
    this.#file.deleteSection(this.#name);
  }

  /** The section's entries, as one object. */
  getDict(): SettingsData {
    return this.#file.section(this.#name);
  }
}
