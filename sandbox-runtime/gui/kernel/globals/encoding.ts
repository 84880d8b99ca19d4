import { textToBytes } from '../../../protocol/text-bytes';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Base64 of text whose characters each stand for a byte. */
export function btoa(text: string): string {
  const bytes = String(text);
  if (/[\u0100-\uffff]/.test(bytes)) throw new RangeError('btoa takes only characters up to U+00FF.');
  const digits: string[] = [];
  for (let at = 0; at < bytes.length; at += 3) {
    const group = (bytes.charCodeAt(at) << 16) | (bytes.charCodeAt(at + 1) << 8) | bytes.charCodeAt(at + 2);
    const digit = (index: number): string =>
      index > bytes.length - at ? '=' : ALPHABET.charAt((group >> (18 - 6 * index)) & 63);
    digits.push(digit(0) + digit(1) + digit(2) + digit(3));
  }
  return digits.join('');
}

export function atob(base64: string): string {
  const digits = String(base64).replace(/\s/g, '').replace(/==?$/, '');
  if (/[^A-Za-z0-9+/]/.test(digits) || digits.length % 4 === 1) throw new RangeError('That text is not base64.');
  const bytes: string[] = [];
  for (let at = 0, buffer = 0, bits = 0; at < digits.length; at++) {
    buffer = (buffer << 6) | ALPHABET.indexOf(digits.charAt(at));
    bits += 6;
    if (bits >= 8) bytes.push(String.fromCharCode((buffer >> (bits -= 8)) & 255));
  }
  return bytes.join('');
}

export class TextEncoder {
  encode(text = ''): Uint8Array {
    return Uint8Array.from(textToBytes(text), (byte) => byte.charCodeAt(0));
  }
}

export class TextDecoder {
  constructor(encoding = 'utf-8') {
    if (!/^utf-?8$/i.test(encoding)) throw new RangeError(`TextDecoder reads only UTF-8, not ${encoding}.`);
  }

  decode(bytes: Uint8Array | ArrayBuffer = new Uint8Array()): string {
    const raw = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join('');
    const text = raw.replace(
      /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf7][\x80-\xbf]{3}|[\x80-\xff]/g,
      (sequence) => {
        try {
          return decodeURIComponent(escape(sequence));
        } catch {
          return '\ufffd';
        }
      },
    );
    return text.replace(/^\ufeff/, '');
  }
}
