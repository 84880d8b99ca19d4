import type { Picture, Point } from '../../protocol/props';

/** Options that scale a picture. */
export interface Scaling {
  /** Shrinks the picture: 2 makes it half as wide and half as high. */
  subsample?: number;
  /** Enlarges the picture: 2 makes it twice as wide and twice as high. */
  zoom?: number;
}

const byte = (bytes: string, at: number): number => bytes.charCodeAt(at);
const bigEndian = (bytes: string, at: number): number => byte(bytes, at) * 256 + byte(bytes, at + 1);
const littleEndian = (bytes: string, at: number): number => byte(bytes, at + 1) * 256 + byte(bytes, at);

/** Steps from segment to segment as far as the start of a frame, which gives the size. */
function jpegSize(bytes: string): Point {
  for (let at = 2; at < bytes.length && byte(bytes, at) === 0xff; at += 2 + bigEndian(bytes, at + 2)) {
    const marker = byte(bytes, at + 1);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [bigEndian(bytes, at + 7), bigEndian(bytes, at + 5)];
  }
  return [0, 0];
}

function svgSize(text: string): Point {
  const tag = /<svg\s[^>]*/.exec(text)?.[0] ?? '';
  const length = (name: string): number => Number(new RegExp(`\\s${name}=["']([\\d.]+)(px)?["']`).exec(tag)?.[1]);
  const box = /\sviewBox=["']\s*([^"']*)/.exec(tag)?.[1]?.split(/[\s,]+/) ?? [];
  return [length('width') || Number(box[2]), length('height') || Number(box[3])];
}

/** Enough for any header but a JPEG's or an SVG's, so that a large animation frame is not decoded to be measured. */
const HEADER_DIGITS = 32;

function identify(base64: string): [type: string, size: Point] | null {
  if (!/^[A-Za-z0-9+/]+={0,2}$/.test(base64) || base64.replace(/=+$/, '').length % 4 === 1) return null;
  const decode = (digits: string): string => atob(digits.replace(/=+$/, ''));
  const header = decode(base64.slice(0, HEADER_DIGITS));
  if (header.startsWith('\x89PNG')) return ['png', [bigEndian(header, 18), bigEndian(header, 22)]];
  if (header.startsWith('GIF8')) return ['gif', [littleEndian(header, 6), littleEndian(header, 8)]];
  if (header.startsWith('\xff\xd8')) return ['jpeg', jpegSize(decode(base64))];
  return header.includes('<') ? ['svg+xml', svgSize(decode(base64))] : null;
}

/** Reads a PNG, GIF, JPEG or SVG written in base64, with or without `data:…` in front. `null` when it is none of them. */
export function parsePicture(data: string): Picture | null {
  const base64 = data.replace(/\s/g, '').replace(/^data:[^,]*;base64,/, '');
  const [type, size] = identify(base64) ?? [];
  return size && size[0] > 0 && size[1] > 0 ? { url: `data:image/${type};base64,${base64}`, size } : null;
}

export function scalePicture({ url, size }: Picture, { subsample = 1, zoom = 1 }: Scaling): Picture {
  const scale = (length: number): number => Math.ceil((length * zoom) / subsample);
  return { url, size: [scale(size[0]), scale(size[1])] };
}
