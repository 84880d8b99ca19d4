import { DESCRIBE, inspect } from '../kernel/inspect';
import type { Key, Loose } from '../keys';
import type { SettingsData } from './json-settings';

/** Names that the language looks for on any object. */
const PROBED = new Set(['then']);

/** What a settings object and one section of an INI file have in common. */
export abstract class SettingsTable {
  abstract get(key: Key): Loose;
  abstract set(key: Key, value: unknown): unknown;
  abstract deleteEntry(key: Key): void;
  abstract getDict(): SettingsData;

  /** The settings, laid out for a person to read. */
  toString(): string {
    return inspect(this.getDict());
  }

  /** @internal */
  toJSON(): SettingsData {
    return this.getDict();
  }

  /** @internal */
  [DESCRIBE](): string {
    return this.toString();
  }
}

const isSetting = (table: SettingsTable, name: string | symbol): name is string =>
  typeof name === 'string' && Object.hasOwn(table.getDict(), name);

const BRACKETS: ProxyHandler<SettingsTable> = {
  get(table, name) {
    if (typeof name === 'string' && !(name in table) && !PROBED.has(name)) return table.get(name);
    const member: unknown = Reflect.get(table, name);
    return typeof member === 'function' ? member.bind(table) : member;
  },
  set(table, name, value) {
    table.set(String(name), value);
    return true;
  },
  deleteProperty(table, name) {
    table.deleteEntry(String(name));
    return true;
  },
  has: (table, name) => (typeof name === 'symbol' ? name in table : isSetting(table, name)),
  ownKeys: (table) => Object.keys(table.getDict()),
  getOwnPropertyDescriptor: (table, name) =>
    isSetting(table, name)
      ? { value: table.get(name), enumerable: true, writable: true, configurable: true }
      : undefined,
};

/** Makes `table[key]`, `delete`, `in` and `Object.keys` work. Methods win over keys, which `get` still reaches. */
export const withBrackets = <T extends SettingsTable>(table: T): T & SettingsData => new Proxy<T>(table, BRACKETS);
