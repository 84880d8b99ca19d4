import type { Picture } from '../../protocol/props';
import { wrongValue } from '../options/readers';
import type { Reader } from '../options/signature';
import { parsePicture } from './picture';

export const picture: Reader<Picture> = (value, what) => {
  const parsed = typeof value === 'string' ? parsePicture(value) : null;
  if (parsed) return parsed;
  throw wrongValue(what, 'a PNG, GIF, JPEG or SVG picture in base64', value);
};
