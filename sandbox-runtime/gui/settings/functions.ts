import { isFile } from '../files/disk';
import type { Key, Loose } from '../keys';
import * as read from '../options/readers';
import { signature } from '../options/signature';
import {
  DELETE_READERS,
  type DeleteEntryOptions,
  type LocationArguments,
  readDefault,
  readLocation,
  settingName,
} from './arguments';
import { programSettings, type SettingsData } from './json-settings';

/** What a setting is taken to hold, going by its default: `'dark'` means any text. */
export type SettingLike<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : Loose;

/**
 * Gives the value saved under a key. If there is none, it saves `defaultValue` there and gives that; with no default,
 * it gives `null`.
 *
 * @example
 * const runs = sg.userSettingsGetEntry('-runs-', 0) + 1;
 * sg.userSettingsSetEntry('-runs-', runs);
 * console.log(`This is run number ${runs}.`);
 */
export function userSettingsGetEntry<T = null>(key: Key, defaultValue?: T): NoInfer<SettingLike<T>>;
export function userSettingsGetEntry(key: Key, given?: unknown): unknown {
  const name = settingName(key);
  const defaultValue = readDefault(given);
  if (defaultValue !== undefined && !programSettings.has(name)) programSettings.set(name, defaultValue);
  return programSettings.get(name, defaultValue ?? null);
}

/**
 * Saves a value under a key, at once, for this run and later ones. It can be text, a number, `true`, `false`, `null`,
 * or an array or object of those.
 *
 * @example
 * sg.userSettingsSetEntry('-recent-', ['notes.txt', 'plan.txt']);
 * console.log(sg.userSettingsGetEntry('-recent-'));
 */
export function userSettingsSetEntry(key: Key, value: unknown): void {
  programSettings.set(settingName(key), value);
}

/**
 * Removes one setting from the file.
 *
 * @example
 * sg.userSettingsSetEntry('-name-', 'Sam');
 * sg.userSettingsDeleteEntry('-name-');
 * console.log(sg.userSettings());
 */
export function userSettingsDeleteEntry(key: Key, silentOnError?: boolean | DeleteEntryOptions): void;
export function userSettingsDeleteEntry(...args: unknown[]): void {
  const { key, silentOnError } = signature('userSettingsDeleteEntry', ['key', 'silentOnError'], DELETE_READERS)(args);
  programSettings.quietly(silentOnError, () => programSettings.deleteEntry(settingName(key)));
}

/**
 * All the settings, as one object. If you change that object, call `userSettingsSave` to keep the change.
 *
 * @example
 * sg.userSettingsSetEntry('-volume-', 7);
 * console.log(sg.userSettings());
 */
export function userSettings(): SettingsData {
  return programSettings.data;
}

/**
 * Chooses the file that the `userSettings…` functions use, and gives its full path. Until you choose, it is the
 * program's name with `.json`. With no arguments, it only gives the path.
 *
 * @example
 * console.log(sg.userSettingsFilename());
 * console.log(sg.userSettingsFilename({ filename: 'scores.json', path: 'games' }));
 */
export function userSettingsFilename(...location: LocationArguments): string {
  programSettings.moveTo(readLocation('userSettingsFilename', location));
  return programSettings.path;
}

/**
 * Whether the settings file exists, or the one that you name. It is made when the first setting is saved.
 *
 * @example
 * console.log(sg.userSettingsFileExists() ? 'Welcome back' : 'This is the first run');
 * sg.userSettingsSetEntry('-welcomed-', true);
 */
export function userSettingsFileExists(...location: LocationArguments): boolean {
  return isFile(programSettings.pathOf(readLocation('userSettingsFileExists', location)));
}

/**
 * Deletes the settings file, or the one that you name, with all its settings.
 *
 * @example
 * sg.userSettingsSetEntry('-name-', 'Sam');
 * sg.userSettingsDeleteFilename();
 * console.log(sg.userSettingsFileExists());
 */
export function userSettingsDeleteFilename(...location: LocationArguments): void {
  programSettings.delete(readLocation('userSettingsDeleteFilename', location));
}

/**
 * Reads the settings file and gives all its settings. If you name a file, that is the settings file from now on.
 *
 * @example
 * sg.writeTextFile('easy.json', '{ "-lives-": 9 }');
 * console.log(sg.userSettingsLoad('easy.json'));
 */
export function userSettingsLoad(...location: LocationArguments): SettingsData {
  programSettings.moveTo(readLocation('userSettingsLoad', location));
  return programSettings.load();
}

/**
 * Writes the settings to their file, and gives its full path. If you name a file, they go there, now and from now on.
 *
 * @example
 * sg.userSettingsSetEntry('-lives-', 3);
 * console.log(sg.userSettingsSave('hard.json'));
 */
export function userSettingsSave(...location: LocationArguments): string {
  programSettings.save(readLocation('userSettingsSave', location));
  return programSettings.path;
}

/**
 * Throws all the settings away and saves these in their place.
 *
 * @example
 * sg.userSettingsWriteNewDictionary({ '-name-': 'Sam', '-volume-': 5 });
 * console.log(sg.userSettingsGetEntry('-volume-'));
 */
export function userSettingsWriteNewDictionary(settings: SettingsData): void {
  programSettings.replace(settings);
}

/**
 * `true` stops the warnings about a settings file that is missing, damaged or cannot be saved.
 *
 * @example
 * sg.userSettingsSilentOnError(true);
 * sg.userSettingsDeleteFilename('never-made.json');
 * console.log('No warning.');
 */
export function userSettingsSilentOnError(silentOnError: boolean | { silentOnError: boolean } = false): void {
  const given = typeof silentOnError === 'object' ? silentOnError?.silentOnError : silentOnError;
  programSettings.silent = read.flag(given, 'The argument of userSettingsSilentOnError');
}
