import {
  contentOf,
  FileError,
  isFile,
  isFolder,
  isGarbled,
  pathForCopy,
  readText,
  removeFile,
  textContent,
  writeFile,
} from '../files/disk';
import { nameOf, parentOf, resolvePath } from '../files/paths';
import { type Content, stored } from '../files/store';
import { link } from '../kernel/link';
import { warn } from '../kernel/problems';

/** Where a settings file is. Give either part, or both; what you leave out stays as it was. */
export interface SettingsLocation {
  /** The name of the file, such as `'scores.json'`. It may have folders in front: `'games/scores.json'`. */
  filename?: string | null;
  /** The folder that it is in. */
  path?: string | null;
}

/** One way of writing settings down. */
export interface Format<Data> {
  extension: string;
  /** Gives what can be read. `fault` says why the rest cannot. */
  read(text: string): { data: Data; fault?: string };
  write(data: Data): string;
}

/** Settings in memory, kept in step with a file. Trouble with the file is a warning, never an error. */
export class SettingsFile<Data> {
  silent = false;
  autosave = true;
  private chosenPath: string | undefined;
  private lastWritten: Content | undefined;
  /** `source` is the file as it was when last read or written. */
  private memory: { data: Data; path: string; source: Content | undefined } | undefined;

  constructor(private readonly format: Format<Data>) {}

  get path(): string {
    return this.chosenPath ?? resolvePath(link.options.name + this.format.extension);
  }

  /** Read again whenever the file has changed, so that everything that shares it agrees. */
  get data(): Data {
    const { memory, path } = this;
    return memory?.path === path && (!this.autosave || memory.source === stored().get(path))
      ? memory.data
      : this.load();
  }

  pathOf({ filename, path }: SettingsLocation): string {
    const name = filename || nameOf(this.path);
    const hasFolder = /[/\\]/.test(name);
    return resolvePath(name, path ?? (hasFolder ? '/' : parentOf(this.path)));
  }

  moveTo(location: SettingsLocation): void {
    this.chosenPath = this.pathOf(location);
  }

  load(): Data {
    const { path } = this;
    const { data, fault } = this.read();
    if (isFolder(path)) this.report(`Cannot read the settings in ${path}: it is a folder.`);
    if (fault) {
      this.report(
        `The settings file ${path} is damaged: ${fault}.`,
        `The program goes on with what could be read. Before the file is changed, it is copied to ${this.rescuePath()}.`,
      );
    }
    this.memory = { data, path, source: stored().get(path) };
    return data;
  }

  /** Call it after each change to `data`. */
  changed(data: Data = this.data): void {
    this.memory = { data, path: this.path, source: stored().get(this.path) };
    if (this.autosave) this.save();
  }

  /** With a location, the settings in memory go to that file, and it is theirs from then on. */
  save(location: SettingsLocation = {}): void {
    const { data } = this;
    this.moveTo(location);
    const { path } = this;
    this.softly(() => {
      const old = stored().get(path);
      if (old && old !== this.lastWritten && this.read().fault) {
        writeFile(this.rescuePath(), old, 'keep a copy of the damaged settings in');
      }
      writeFile(path, textContent(this.format.write(data)), 'save the settings in');
      this.lastWritten = contentOf(path);
    });
    this.memory = { data, path, source: stored().get(path) };
  }

  delete(location: SettingsLocation): void {
    const path = this.pathOf(location);
    this.softly(() => removeFile(path));
    if (path === this.path) this.memory = undefined;
  }

  /** Warns at the program's own line, unless silenced. */
  report(message: string, hint?: string): void {
    if (!this.silent) warn(message, { hint });
  }

  /** Does one deed without its warnings, if `silent`. */
  quietly(silent: boolean | undefined, deed: () => void): void {
    const before = this.silent;
    this.silent ||= silent ?? false;
    deed();
    this.silent = before;
  }

  private read(): { data: Data; fault?: string } {
    if (!isFile(this.path)) return this.format.read('');
    const found = this.format.read(readText(this.path));
    return isGarbled(this.path)
      ? { ...found, fault: 'it is not UTF-8 text, so some of its letters may be wrong' }
      : found;
  }

  private rescuePath(): string {
    return pathForCopy(`${this.path}.damaged`, contentOf(this.path));
  }

  private softly(deed: () => void): void {
    try {
      deed();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.report(error.message, error.advice.hint);
    }
  }
}
