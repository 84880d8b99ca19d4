import { brief } from '../kernel/inspect';
import { wrongValue } from '../options/readers';
import { isPlainObject } from '../options/signature';
import { IniFile } from './ini';
import type { SettingsData } from './json-settings';
import { type Format, SettingsFile } from './settings-file';

const INI_FORMAT: Format<IniFile> = {
  extension: '.ini',
  read(text) {
    const data = new IniFile(text);
    const line = data.unreadableLine;
    return { data, fault: line ? `line ${line} is not a [section], a key = value under one, or a comment` : undefined };
  },
  write: String,
};

const WORDS = new Map([
  ['True', true],
  ['False', false],
  ['None', null],
  ['true', true],
  ['false', false],
  ['TRUE', true],
  ['FALSE', false],
]);

/** An INI file holds only text, and no space at either end of a line. */
function toText(value: unknown): string {
  const word = [...WORDS].find(([, meaning]) => meaning === (value ?? null))?.[0];
  const text = word ?? (typeof value === 'object' ? JSON.stringify(value) : String(value));
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .join('\n')
    .trimEnd();
}

export class IniSettings extends SettingsFile<IniFile> {
  constructor(private readonly convertsWords: boolean) {
    super(INI_FORMAT);
  }

  section(name: string): SettingsData {
    const convert = (text: string): unknown => (this.convertsWords && WORDS.has(text) ? WORDS.get(text) : text);
    return Object.fromEntries([...this.data.entries(name)].map(([key, text]) => [key, convert(text)]));
  }

  all(): SettingsData {
    return Object.fromEntries(this.data.sectionNames().map((name) => [name, this.section(name)]));
  }

  setEntry(section: string, key: string, value: unknown): void {
    if (this.addSection(section) && this.putEntry(section, key, value)) this.changed();
  }

  /** Entries that stay keep their places and their comments. */
  set(section: string, entries: unknown): void {
    if (!isPlainObject(entries)) {
      const hint = `An INI file keeps its settings in sections: settings['Section'][${brief(section)}] = value.`;
      throw wrongValue(`The section ${brief(section)}`, 'an object of keys and values', entries, hint);
    }
    if (!this.addSection(section)) return;
    for (const key of this.data.entries(section).keys())
      if (!Object.hasOwn(entries, key)) this.data.deleteEntry(section, key);
    for (const [key, value] of Object.entries(entries)) this.putEntry(section, key, value);
    this.changed();
  }

  replace(sections: SettingsData): void {
    for (const [name, entries] of Object.entries(sections)) this.set(name, entries);
    for (const name of this.data.sectionNames()) if (!Object.hasOwn(sections, name)) this.deleteSection(name);
  }

  deleteEntry(section: string, key: string): void {
    if (!this.data.entries(section).has(key)) {
      return this.report(
        `There is no setting ${brief(key)} to delete in the section ${brief(section)} of ${this.path}.`,
      );
    }
    this.data.deleteEntry(section, key);
    this.changed();
  }

  deleteSection(name: string): void {
    if (!this.data.sectionNames().includes(name))
      return this.report(`There is no section ${brief(name)} to delete in ${this.path}.`);
    this.data.deleteSection(name);
    this.changed();
  }

  private addSection(name: string): boolean {
    const fits = IniFile.canHoldSection(name);
    if (fits) this.data.addSection(name);
    else
      this.report(
        `An INI file cannot have a section named ${brief(name)}.`,
        'Use one line of words, with no space at either end.',
      );
    return fits;
  }

  private putEntry(section: string, key: string, value: unknown): boolean {
    const text = toText(value);
    const fits = IniFile.canHoldEntry(key, text);
    if (fits) this.data.set(section, key, text);
    else {
      const hint =
        'A key cannot hold = or :, and no line can begin with # or ;. A JSON settings file has no such rules.';
      this.report(`The setting ${brief(key)} was not saved, because an INI file cannot hold it.`, hint);
    }
    return fits;
  }
}
