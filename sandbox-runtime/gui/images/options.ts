import type { Picture } from '../../protocol/props';
import { readBytes } from '../files/disk';
import { GuiError } from '../kernel/errors';
import * as read from '../options/readers';
import type { Parsed, Reader } from '../options/signature';
import { parsePicture, scalePicture } from './picture';

const FORMATS = 'a PNG, GIF, JPEG or SVG picture';

/** A picture in base64. Empty text gives `null`: no picture. */
export const pictureData: Reader<Picture | null> = (value, what) => {
  if (value === '') return null;
  const picture = typeof value === 'string' ? parsePicture(value) : null;
  if (picture) return picture;
  throw read.wrongValue(what, `${FORMATS} in base64`, value, 'Check that all of the text was copied.');
};

/** The name of a picture among the program's files. Empty text gives `null`: no picture. */
export const pictureFile: Reader<Picture | null> = (value, what) => {
  if (value === '') return null;
  if (typeof value !== 'string') throw read.wrongValue(what, 'the name of a file', value);
  const picture = parsePicture(btoa(readBytes(value)));
  if (picture) return picture;
  throw new GuiError(`The file '${value}' is not ${FORMATS}.`);
};

/** Either of the two. The name of a picture ends like `.png`, and base64 has no dots. */
export const pictureSource: Reader<Picture | null> = (value, what) =>
  typeof value === 'string' && /\.\w{1,5}$/.test(value.slice(-6)) ? pictureFile(value, what) : pictureData(value, what);

export const PICTURE_READERS = {
  data: pictureData,
  filename: pictureFile,
  subsample: read.positive,
  zoom: read.positive,
};

/** The picture that the options name, at its scale. `undefined` if they name none; `null` if they ask for none. */
export function pictureOf(
  options: Parsed<typeof PICTURE_READERS> & { source?: Picture | null },
): Picture | null | undefined {
  const given = [options.source, options.data, options.filename].filter((picture) => picture !== undefined);
  const picture = given.find(Boolean) ?? given[0];
  return picture && scalePicture(picture, options);
}
