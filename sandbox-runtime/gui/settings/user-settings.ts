import { isFile } from '../files/disk';
import { GuiError } from '../kernel/errors';
import type { Key, Loose } from '../keys';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import {
  DELETE_READERS,
  type DeleteEntryOptions,
  LOCATION_READERS,
  type LocationArguments,
  readDefault,
  readLocation,
  settingName,
} from './arguments';
import { SettingsTable, withBrackets } from './brackets';
import { IniSettings } from './ini-settings';
import { JsonSettings, type SettingsData } from './json-settings';
import { SectionMethods } from './section';
import type { SettingsLocation } from './settings-file';

export interface UserSettingsOptions extends SettingsLocation {
  /** `true` stops the warnings about a file that is missing, damaged or cannot be saved. */
  silentOnError?: boolean;
  /** `false` keeps changes in memory until you call `save`. */
  autosave?: boolean;
  /** Use an INI file, with `[sections]`, in place of JSON. A filename that ends in `.ini` means the same. */
  useConfigFile?: boolean;
  /** `false` leaves the words True, False and None of an INI file as text, not `true`, `false` and `null`. */
  convertBoolsAndNone?: boolean;
}

const parse = signature('UserSettings', ['filename', 'path'], {
  ...LOCATION_READERS,
  silentOnError: read.flag,
  autosave: read.flag,
  useConfigFile: read.flag,
  convertBoolsAndNone: read.flag,
} satisfies Readers<UserSettingsOptions>);

const parseDelete = signature('deleteEntry', ['key', 'section', 'silentOnError'], {
  ...DELETE_READERS,
  section: settingName,
});

/** The methods of a `UserSettings` object. */
export class UserSettingsMethods extends SettingsTable {
  readonly #file: JsonSettings | IniSettings;
  #defaultValue: unknown = null;

  /** @internal */
  constructor(args: unknown[]) {
    super();
    const options = parse(args);
    const { useConfigFile = /\.ini$/i.test(options.filename ?? ''), convertBoolsAndNone = true } = options;
    this.#file = useConfigFile ? new IniSettings(convertBoolsAndNone) : new JsonSettings();
    this.#file.silent = options.silentOnError ?? false;
    this.#file.autosave = options.autosave ?? true;
    this.#file.moveTo(options);
  }

  /** The value under a key, or else `defaultValue`, which is not saved. In an INI file, the section of that name. */
  get(key: Key, defaultValue = this.#defaultValue): Loose {
    const file = this.#file;
    if (file instanceof JsonSettings) return file.get(settingName(key), readDefault(defaultValue));
    return withBrackets(new SectionMethods(file, settingName(key), () => this.#defaultValue));
  }

  /** Saves a value under a key. In an INI file, the value is a whole section: `{}` makes an empty one. */
  set(key: Key, value: unknown): void {
    this.#file.set(settingName(key), value instanceof SettingsTable ? value.getDict() : value);
  }

  /** Removes one setting. In an INI file, name its section too; without one, it removes the section `key`. */
  deleteEntry(key: Key, section?: string | (DeleteEntryOptions & { section?: string })): void;
  deleteEntry(options: DeleteEntryOptions & { key: Key; section?: string }): void;
  deleteEntry(...args: unknown[]): void {
    const { key, section, silentOnError } = parseDelete(args);
    const name = settingName(key);
    this.#file.quietly(silentOnError, () => {
      if (section !== undefined) this.#ini().deleteEntry(section, name);
      else if (this.#file instanceof JsonSettings) this.#file.deleteEntry(name);
      else this.deleteSection(name);
    });
  }

  /** Removes a section of an INI file, with all its entries. */
  deleteSection(section: Key | { section: string }): void {
    this.#ini().deleteSection(
      settingName(typeof section === 'object' && 'section' in section ? section.section : section),
    );
  }

  /** Chooses what a missing setting gives, in place of `null`. */
  setDefaultValue(defaultValue: unknown): void {
    this.#defaultValue = defaultValue;
  }

  /** All the settings, as one object. */
  getDict(): SettingsData {
    return this.#file instanceof JsonSettings ? this.#file.data : this.#file.all();
  }

  /** Throws all the settings away and saves these in their place. */
  writeNewDictionary(settings: SettingsData): void {
    this.#file.replace(settings);
  }

  /** Reads the file again and gives all its settings. If you name a file, that one is used from now on. */
  load(...location: LocationArguments): SettingsData {
    this.setLocation(...location);
    this.#file.load();
    return this.getDict();
  }

  /** Another name for `load`. */
  read(): SettingsData {
    return this.load();
  }

  /** Writes the settings to the file, and gives its full path. If you name a file, that one is used from now on. */
  save(...location: LocationArguments): string {
    this.#file.save(readLocation('UserSettings.save', location));
    return this.#file.path;
  }

  /** Uses another file from now on. */
  setLocation(...location: LocationArguments): void {
    this.#file.moveTo(readLocation('UserSettings', location));
  }

  /** The full path of the file. If you name a file, that one is used from now on. */
  getFilename(...location: LocationArguments): string {
    this.setLocation(...location);
    return this.#file.path;
  }

  /** The full path of the file. */
  get fullFilename(): string {
    return this.#file.path;
  }

  /** Whether the file exists, or the one that you name. */
  exists(...location: LocationArguments): boolean {
    return isFile(this.#file.pathOf(readLocation('UserSettings.exists', location)));
  }

  /** Deletes the file, or the one that you name, with all its settings. */
  deleteFile(...location: LocationArguments): void {
    this.#file.delete(readLocation('UserSettings.deleteFile', location));
  }

  #ini(): IniSettings {
    if (this.#file instanceof IniSettings) return this.#file;
    throw new GuiError(`Only an INI file has sections, and ${this.#file.path} is JSON.`, {
      hint: 'For an INI file, write sg.UserSettings({ useConfigFile: true }).',
    });
  }
}

/** A settings file. `settings[key]` reads, writes and deletes its entries. */
export type UserSettings = UserSettingsMethods & SettingsData;

/**
 * Opens a settings file as an object: read, write and delete its entries with square brackets. Each change is saved at
 * once, and a missing entry gives `null`. Without a filename, it is the file of the `userSettings…` functions.
 *
 * @example
 * const settings = sg.UserSettings('game.json');
 * settings['-best-'] = Math.max(settings.get('-best-', 0), 120);
 * console.log(settings);
 *
 * @example
 * const config = sg.UserSettings('game.ini', { useConfigFile: true });
 * config['Sound']['muted'] = true;
 * console.log(sg.readTextFile('game.ini'));
 */
export function UserSettings(options?: UserSettingsOptions): UserSettings;
export function UserSettings(filename: string, options?: UserSettingsOptions): UserSettings;
export function UserSettings(filename: string | null, path: string, options?: UserSettingsOptions): UserSettings;
export function UserSettings(...args: unknown[]): UserSettings {
  return withBrackets(new UserSettingsMethods(args));
}
