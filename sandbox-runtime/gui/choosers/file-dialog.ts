import type { Action } from '../../protocol/actions';
import { Button } from '../elements/button';
import { Combo } from '../elements/combo';
import { Input } from '../elements/input';
import { ListboxElement } from '../elements/listbox';
import { Text } from '../elements/text';
import * as disk from '../files/disk';
import { inside, nameOf, parentOf, resolvePath } from '../files/paths';
import type { Key } from '../keys';
import type { Parsed } from '../options/signature';
import { buttonRow, Dialog, type Look, messageText } from '../popups/dialog';
import { prompt } from '../popups/prompt';
import { ANY_FILE, type FILE_READERS, type FileType, withExtension } from './file-types';
import { DownloadButton, saveUpload, UploadButton } from './transfer';

export type Purpose = 'file' | 'files' | 'save' | 'folder';
export type BrowseOptions = Look & Parsed<typeof FILE_READERS>;

const WORDS = {
  file: { title: 'Open a file', confirm: 'Open' },
  files: { title: 'Open files', confirm: 'Open' },
  save: { title: 'Save as', confirm: 'Save' },
  folder: { title: 'Choose a folder', confirm: 'Choose' },
};
const WIDTH = 34;
const SMALL_PRINT = 9;
/** Between several names in the box. No name can hold it. */
const SEPARATOR = ' / ';

/** A list in which a double click, or Enter, is an event apart from choosing. */
class FileList extends ListboxElement<Key, string> {
  override handle(action: Action): void {
    const activates = action.type === 'activate' || (action.type === 'key' && action.key === 'Enter');
    if (activates) this.owner?.post({ event: '-ACTIVATE-' });
    else super.handle(action);
  }
}

/** Browses the program's private files. It is made of ordinary elements, so a checker can use it as a person does. */
class FileDialog {
  private readonly place = Text('', { key: '-FOLDER-', expandX: true });
  private readonly up = Button('Up', { tooltip: 'Go to the folder above' });
  private readonly list;
  private readonly name = Input({ key: '-NAME-', size: 12, expandX: true });
  private readonly type;
  private readonly note = Text('', { key: '-NOTE-', size: [WIDTH - 6, null], expandX: true });
  private readonly upload = new UploadButton();
  private readonly download = new DownloadButton();
  private readonly remove = Button('Delete');
  private readonly types: FileType[];
  private readonly dialog: Dialog;
  private folder = '/';

  constructor(
    private readonly purpose: Purpose,
    private readonly options: BrowseOptions,
    start: string,
  ) {
    const { title, confirm } = WORDS[purpose];
    this.types = options.fileTypes?.length ? options.fileTypes : [ANY_FILE];
    const labels = this.types.map(({ label }) => label);
    this.type = Combo(labels, {
      key: '-TYPE-',
      defaultValue: labels[0],
      readonly: true,
      enableEvents: true,
      expandX: true,
    });
    const selectMode = purpose === 'files' ? 'extended' : 'single';
    this.list = new FileList([{ key: '-FILES-', size: [WIDTH, 5], selectMode, enableEvents: true, expandX: true }]);
    const tools = [this.upload, this.download, Button('New folder'), this.remove];
    for (const { node } of [this.up, this.note, ...tools]) node.set({ font: { size: SMALL_PRINT } });
    for (const tool of tools) tool.expand(true);
    const layout = [
      [this.up, this.place],
      [this.list],
      tools,
      ...(options.fileTypes?.length ? [[Text('Type', { size: 5 }), this.type]] : []),
      [Text('Name', { size: 5 }), this.name, Button(confirm, { size: 7, bindReturnKey: true })],
      [this.note, Button('Cancel', { size: 7 })],
    ];
    this.dialog = new Dialog(title, layout, options);

    const path = resolvePath(start, options.initialFolder ?? '/');
    const namesFile = start !== '' && !disk.isFolder(path);
    let folder = namesFile ? parentOf(path) : path;
    while (!disk.isFolder(folder)) folder = parentOf(folder);
    if (namesFile && purpose !== 'files' && purpose !== 'folder') this.name.update(nameOf(path));
    this.show(folder);
  }

  answer(): Promise<string | null> {
    return this.dialog.until(async (event) => {
      try {
        return await this.respond(event);
      } catch (error) {
        if (!(error instanceof disk.FileError)) throw error;
        this.note.update(error.message);
        return undefined;
      }
    });
  }

  private async respond(event: Key): Promise<string | undefined> {
    const [chosen] = this.chosenPaths();
    if (event === '-FILES-') this.noteChoice();
    else if (event === '-TYPE-') this.show(this.folder);
    else if (event === 'Up') this.enter(parentOf(this.folder));
    else if (event === 'New folder') await this.makeFolder();
    else if (event === 'Upload') this.receive();
    else if (event === 'Download' && chosen) this.download.send(chosen);
    else if (event === 'Delete' && chosen) await this.delete(chosen);
    else if (event === '-ACTIVATE-' && chosen && disk.isFolder(chosen)) this.enter(chosen);
    else return this.confirm();
    return undefined;
  }

  /** Folders come first, and end in `/`. */
  private show(folder: string, chosen: string[] = []): void {
    const type = this.types.find(({ label }) => label === this.type.get()) ?? ANY_FILE;
    const names = disk.namesIn(folder);
    const isFile = (name: string): boolean => disk.isFile(inside(folder) + name);
    const files = names.filter((name) => isFile(name) && (type.includes(name) || chosen.includes(name)));
    const items = [...names.filter((name) => !isFile(name)).map((name) => `${name}/`), ...files];
    this.folder = folder;
    this.place.update(`Files in ${folder.length > 24 ? `…${folder.slice(-23)}` : folder}`);
    this.up.update({ disabled: folder === '/' });
    this.upload.accept(type.accept);
    this.list.update(items, { scrollToIndex: Math.max(0, items.indexOf(chosen[0] ?? '')) });
    this.list.setValue(chosen);
    this.noteChoice();
    if (items.length === 0) this.note.update('Upload adds files from your computer.');
  }

  private enter(folder: string): void {
    // A name to save under goes along to the next folder; a choice does not.
    if (this.purpose !== 'save' || disk.isFolder(resolvePath(this.name.get(), this.folder))) this.name.update('');
    this.show(folder);
    this.list.setFocus();
  }

  private chosenPaths(): string[] {
    return this.list.get().map((item) => resolvePath(item, this.folder));
  }

  private noteChoice(): void {
    const paths = this.chosenPaths();
    const only = paths.length === 1 ? paths[0] : undefined;
    const isFile = only !== undefined && disk.isFile(only);
    const keepsName = this.purpose === 'save' && !isFile;
    if (paths.length > 0 && !keepsName) this.name.update(paths.map(nameOf).join(SEPARATOR));
    this.download.update({ disabled: !isFile });
    this.remove.update({ disabled: only === undefined });
    this.note.update(
      isFile
        ? `${nameOf(only)}: ${disk.contentOf(only).size.toLocaleString()} bytes`
        : only
          ? 'Double-click to look inside.'
          : '',
    );
  }

  private async confirm(): Promise<string | undefined> {
    const { purpose, options } = this;
    const typed = this.name.get().trim();
    const paths = (purpose === 'files' ? typed.split(SEPARATOR) : [typed]).map((name) =>
      resolvePath(name, this.folder),
    );
    const [path = this.folder] = paths;
    if (purpose === 'folder') {
      disk.namesIn(path, 'choose');
      return path;
    }
    // In a save dialog, a folder that is chosen in the list is not in the box.
    const folder = [...(purpose === 'save' ? this.chosenPaths() : []), ...(typed ? paths : [])].find(disk.isFolder);
    if (folder && paths.length === 1) this.enter(folder);
    else if (typed === '')
      this.note.update(purpose === 'save' ? 'Type a name for the file.' : 'Choose a file, or type its name.');
    else if (purpose === 'save') return this.confirmSaving(withExtension(path, options.defaultExtension));
    else {
      for (const file of paths) disk.contentOf(file, 'open');
      return paths.join(options.filesDelimiter ?? ';');
    }
    return undefined;
  }

  private async confirmSaving(path: string): Promise<string | undefined> {
    disk.refuseBadPath('save', path);
    return !disk.isFile(path) || (await this.agrees(`Replace ${nameOf(path)}?`)) ? path : undefined;
  }

  private receive(): void {
    const upload = this.upload.arrived.shift();
    if (!upload) return;
    const name = nameOf(saveUpload(upload, this.folder));
    this.show(this.folder, this.purpose === 'files' ? [...this.list.get(), name] : [name]);
    if (this.purpose === 'folder') this.name.update('');
  }

  private async makeFolder(): Promise<void> {
    const name = (
      await prompt({ title: 'New folder', message: 'Name of the folder', parent: this.dialog.state })
    )?.trim();
    if (!name) return;
    const path = resolvePath(name, this.folder);
    disk.addFolder(path);
    this.enter(path);
  }

  private async delete(path: string): Promise<void> {
    if (!(await this.agrees(`Delete ${nameOf(path)} for good?`))) return;
    (disk.isFile(path) ? disk.removeFile : disk.removeFolder)(path);
    this.name.update('');
    this.show(this.folder);
    this.list.setFocus();
  }

  private async agrees(question: string): Promise<boolean> {
    const layout = [[messageText(question, {})], buttonRow(['Yes', 'No'], true)];
    return (await new Dialog(question, layout, { parent: this.dialog.state }).once()) === 'Yes';
  }
}

/** Gives the chosen path, or several with the delimiter between them, or `null`. `start` is a file or a folder. */
export const browse = (purpose: Purpose, options: BrowseOptions, start = ''): Promise<string | null> =>
  new FileDialog(purpose, options, start).answer();
