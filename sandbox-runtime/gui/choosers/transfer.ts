import type { Action } from '../../protocol/actions';
import { ButtonElement } from '../elements/button';
import { contentOf, FileError, pathForCopy, refuseIfTooLarge, writeFile } from '../files/disk';
import { nameOf, resolvePath } from '../files/paths';
import { Content } from '../files/store';

export type Upload = Extract<Action, { type: 'upload' }>;

/** Opens the browser's own file picker. It raises its event once for each file chosen there. */
export class UploadButton extends ButtonElement {
  /** The files that have arrived and have not been saved yet, oldest first. */
  readonly arrived: Upload[] = [];

  constructor() {
    super({ buttonText: 'Upload', tooltip: 'Copy files from your computer to this folder' });
  }

  accept(endings: string): void {
    this.node.set({ upload: endings });
  }

  override handle(action: Action): void {
    if (action.type !== 'upload') return;
    this.arrived.push(action);
    this.raise();
  }
}

/** Saves an upload in `folder` and gives its path. It never replaces a different file of the same name. */
export function saveUpload({ name, size, base64 }: Upload, folder: string): string {
  const wanted = resolvePath(nameOf(resolvePath(name)), folder);
  if (base64 === undefined) {
    refuseIfTooLarge('upload', wanted, size);
    throw new FileError('upload', wanted, 'the browser could not read it');
  }
  const content = new Content({ base64 });
  const path = pathForCopy(wanted, content);
  writeFile(path, content, 'upload');
  return path;
}

export class DownloadButton extends ButtonElement {
  constructor() {
    super({ buttonText: 'Download', tooltip: 'Copy the chosen file to your computer' });
  }

  /** The view saves the file only in answer to a press of this button. */
  send(path: string): void {
    this.node.set({ download: { name: nameOf(path), base64: contentOf(path).base64 } });
  }
}
