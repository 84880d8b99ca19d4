import { GifReader } from 'omggif';

const MOST_PIXELS = 4_000_000;
const CLEAR_AFTERWARDS = 2;
const RESTORE_AFTERWARDS = 3;

/** Shows any one frame of a GIF, which an `<img>` cannot be told to do. */
export class GifFrames {
  private readonly reader: GifReader;
  private readonly picture: ImageData;
  private beforeFrame: Uint8ClampedArray | undefined;
  private index = -1;

  /** Throws if the GIF is damaged or huge. */
  constructor(readonly url: string) {
    const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (character) => character.charCodeAt(0));
    this.reader = new GifReader(bytes);
    if (this.reader.width * this.reader.height > MOST_PIXELS) throw new RangeError('The GIF is too large.');
    this.picture = new ImageData(this.reader.width, this.reader.height);
  }

  paint(canvas: HTMLCanvasElement, frame: number): void {
    const wanted = Math.abs(frame) % this.reader.numFrames();
    if (wanted < this.index) {
      this.picture.data.fill(0);
      this.index = -1;
    }
    while (this.index < wanted) this.advance();
    canvas.width = this.picture.width;
    canvas.height = this.picture.height;
    canvas.getContext('2d')?.putImageData(this.picture, 0, 0);
  }

  /** A frame holds only what changes, and says what becomes of its area before the next. */
  private advance(): void {
    const { data, width: rowLength } = this.picture;
    if (this.index >= 0) {
      const { disposal, x, y, width, height } = this.reader.frameInfo(this.index);
      if (disposal === RESTORE_AFTERWARDS && this.beforeFrame) data.set(this.beforeFrame);
      if (disposal === CLEAR_AFTERWARDS) {
        for (let row = y; row < y + height; row++)
          data.fill(0, (row * rowLength + x) * 4, (row * rowLength + x + width) * 4);
      }
    }
    const next = this.reader.frameInfo(++this.index);
    if (next.width * next.height > MOST_PIXELS) throw new RangeError('The GIF is too large.');
    if (next.disposal === RESTORE_AFTERWARDS) this.beforeFrame = data.slice();
    this.reader.decodeAndBlitFrameRGBA(this.index, data);
  }
}
