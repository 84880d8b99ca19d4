import type { Parsed } from '../options/signature';
import { type CHOOSER_READERS, ChooserElement } from './chooser';
import { browse, type Purpose } from './file-dialog';
import type { FILE_READERS } from './file-types';

export function pathButton(
  purpose: Purpose,
  options: Parsed<typeof CHOOSER_READERS & typeof FILE_READERS>,
): ChooserElement {
  const { initialFolder, fileTypes, defaultExtension, filesDelimiter } = options;
  return new ChooserElement(
    { buttonText: purpose === 'save' ? 'Save As...' : 'Browse', ...options },
    (current, parent) =>
      browse(purpose, { initialFolder, fileTypes, defaultExtension, filesDelimiter, parent }, current),
  );
}
