/** One character for each byte, as `btoa` and `bytesToText` take them. */
export const toByteString = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const fromByteString = (text: string): Uint8Array => Uint8Array.from(text, (byte) => byte.charCodeAt(0));
