// Bytes are held as `atob` gives them, one to a character, which needs nothing that an engine may lack.

/** Windows-1252 from 0x80 to 0x9f. Elsewhere it agrees with Unicode. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Text as any editor on any system saved it, without a byte-order mark and with `\n` for each line break. */
export const normalizeText = (text: string): string => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

/** Which byte of each pair is the high one, if this is UTF-16. */
function highByteOf(bytes: string): 0 | 1 | undefined {
  if (bytes.length % 2 === 1) return undefined;
  if (/^(\xff\xfe|[^\0]\0)/.test(bytes)) return 1;
  return /^(\xfe\xff|\0[^\0])/.test(bytes) ? 0 : undefined;
}

function fromUtf8(bytes: string): string | undefined {
  try {
    return decodeURIComponent(escape(bytes));
  } catch {
    return undefined;
  }
}

function decode(bytes: string): string {
  const high = highByteOf(bytes);
  if (high !== undefined) {
    return bytes.replace(/[^]{2}/g, (pair) =>
      String.fromCharCode(pair.charCodeAt(high) * 256 + pair.charCodeAt(1 - high)),
    );
  }
  return (
    fromUtf8(bytes) ?? bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_PUNCTUATION.charAt(byte.charCodeAt(0) - 0x80))
  );
}

/** Whether `bytesToText` probably garbles it. In Western text accents seldom touch; in other code pages they do. */
export const hasUnknownEncoding = (bytes: string): boolean =>
  highByteOf(bytes) === undefined &&
  /[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]|[\x81\x8d\x8f\x90\x9d]/.test(bytes) &&
  fromUtf8(bytes) === undefined;

/** Text as people save it: UTF-8 or UTF-16, with or without a mark, else Windows-1252. Line breaks become `\n`. */
export const bytesToText = (bytes: string): string => normalizeText(decode(bytes));

/** As UTF-8. Half of a surrogate pair has no encoding, and becomes U+FFFD. */
export const textToBytes = (text: string): string =>
  unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')));
