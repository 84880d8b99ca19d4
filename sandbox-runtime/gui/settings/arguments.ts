import { keyName } from '../keys';
import * as read from '../options/readers';
import { isPlainObject, type Reader, signature } from '../options/signature';
import type { SettingsLocation } from './settings-file';

const name: Reader<string> = (value, what) => {
  if (typeof value === 'string') return value;
  throw read.wrongValue(what, 'text', value);
};

export const LOCATION_READERS = { filename: name, path: name };

/** `filename, path` in that order, or either of them in braces. */
export type LocationArguments =
  [location?: SettingsLocation] | [filename: string | null, path?: string | SettingsLocation];

export const readLocation = (caller: string, args: LocationArguments): SettingsLocation =>
  signature(caller, ['filename', 'path'], LOCATION_READERS)(args);

export const settingName = (key: unknown): string => keyName(read.key(key, 'The key of a setting'));

/** A default may itself be an object, so only exactly `{ default: value }` is read as Python's keyword. */
export const readDefault = (given: unknown): unknown =>
  isPlainObject(given) && String(Object.keys(given)) === 'default' ? given.default : given;

export interface DeleteEntryOptions {
  /** `true` stops the warning that there is no such setting. */
  silentOnError?: boolean;
}

export const DELETE_READERS = { key: settingName, silentOnError: read.flag };
