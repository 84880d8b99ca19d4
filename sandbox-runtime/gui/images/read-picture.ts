import type { Picture } from '../../protocol/props';
import { wrongValue } from '../options/readers';
import type { Reader } from '../options/signature';
import { pictureSource } from './options';

/** A picture that must be there: in base64, or as the name of one of the program's files. */
export const picture: Reader<Picture> = (value, what) => {
  const parsed = pictureSource(value, what);
  if (parsed) return parsed;
  throw wrongValue(what, 'a picture', value);
};
