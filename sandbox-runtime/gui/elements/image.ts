import type { Action } from '../../protocol/actions';
import type { Picture } from '../../protocol/props';
import { call } from '../drawing/calls';
import { Element, NEXT_NUMBER } from '../element';
import { PICTURE_READERS, pictureOf, pictureSource } from '../images/options';
import { scalePicture, type Scaling } from '../images/picture';
import { now } from '../kernel/clock';
import type { Key } from '../keys';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import type { Color, Size } from '../options/types';

interface PictureOptions extends Scaling {
  /** The picture: in base64, or as the name of one of the program's files. */
  source?: string;
  /** The name of a PNG, GIF, JPEG or SVG picture among the program's files. */
  filename?: string;
  /** A PNG, GIF, JPEG or SVG picture in base64. */
  data?: string;
  /** `[width, height]` of the space for the picture, in pixels. To scale the picture, use `zoom` or `subsample`. */
  size?: Size;
  /** Short for `size`. */
  s?: Size;
  /** What the picture shows, for someone who uses a screen reader. */
  description?: string;
}

export interface ImageOptions<K extends Key = Key> extends ElementOptions<K>, PictureOptions {
  /** The colour behind the picture. */
  backgroundColor?: Color;
  /** Make `read` return when the user clicks the picture, with its key as the event. */
  enableEvents?: boolean;
}

export interface ImageUpdate extends UpdateOptions, PictureOptions {}

export interface AnimationOptions {
  /** The least time for which a frame is shown, in milliseconds. */
  timeBetweenFrames?: number;
}

const READERS = { ...PICTURE_READERS, source: pictureSource, size: read.extent, description: read.text };

const parse = signature('Image', ['source', 'filename', 'data'], {
  ...ELEMENT_READERS,
  ...READERS,
  backgroundColor: read.color,
  enableEvents: read.flag,
} satisfies Readers<ImageOptions>);

const parseUpdate = signature('Image.update', ['source', 'filename', 'data'], {
  ...UPDATE_READERS,
  ...READERS,
} satisfies Readers<ImageUpdate>);

// The source is read only when it changes, since this is called for every frame.
const parseAnimation = call('updateAnimation', { source: read.anything }, { timeBetweenFrames: read.number });

export class ImageElement<K extends Key = Key> extends Element<K> {
  /** @internal The picture at its own size. */
  private original: Picture | null = null;
  /** @internal */
  private scaling: Scaling = {};
  /** @internal */
  private animation: { source: unknown; steppedAt: number } | undefined;

  /** @internal */
  constructor(args: unknown[]) {
    const { size, ...options } = parse(args);
    super('Image', 'image', options, { clickable: options.enableEvents });
    this.show({ size, ...options });
  }

  /** Changes the picture, or its scale. `update()`, or `update('')`, takes the picture away. */
  update(options?: ImageUpdate): void;
  update(source: string, options?: ImageUpdate): void;
  update(...args: unknown[]): void {
    const { visible, ...options } = parseUpdate(args.length > 0 ? args : ['']);
    this.restyle({ visible });
    this.show(options);
  }

  /**
   * Shows the next frame of an animated GIF, if `timeBetweenFrames` milliseconds have passed since the last. Call it
   * each time round a loop that reads with a timeout; the picture stands still when you stop. A GIF that you never
   * step in this way plays by itself.
   */
  updateAnimation(source: string, timeBetweenFrames?: number | AnimationOptions): void;
  updateAnimation(...args: unknown[]): void {
    const { source, timeBetweenFrames = 0 } = parseAnimation(args);
    if (!this.animation || this.animation.source !== source) {
      this.show({ source: pictureSource(source, 'The source of updateAnimation'), ...this.scaling });
      this.node.set({ frame: 0 });
    } else if (now() - this.animation.steppedAt < timeBetweenFrames) return;
    else this.node.set({ frame: (this.node.props.frame ?? 0) + 1 });
    this.animation = { source, steppedAt: now() };
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type === 'click') this.changed();
  }

  /** @internal */
  protected override sizeProp(): 'pixelSize' {
    return 'pixelSize';
  }

  /** @internal */
  private show({ size, description, subsample, zoom, ...sources }: Parsed<typeof READERS>): void {
    this.node.set({ pixelSize: size, description });
    const picture = pictureOf(sources);
    if (picture === undefined && subsample === undefined && zoom === undefined) return;
    if (picture !== undefined) {
      this.original = picture;
      this.animation = undefined;
      this.node.set({ frame: null });
    }
    this.scaling = { subsample, zoom };
    this.node.set({ image: this.original && scalePicture(this.original, this.scaling) });
  }
}

/**
 * A picture, from base64 text or from one of the program's files.
 *
 * @example
 * const window = sg.Window('Image', [
 *   [sg.Image(sg.EMOJI_BASE64_HAPPY_IDEA, { key: '-FACE-', zoom: 2, enableEvents: true })],
 *   [sg.Text('Click the face')],
 * ]);
 *
 * while (true) {
 *   const [event] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   window['-FACE-'].update(sg.EMOJI_BASE64_HAPPY_JOY, { zoom: 2 });
 * }
 * window.close();
 */
export function Image<const K extends Key = never>(options?: ImageOptions<K>): ImageElement<NoInfer<K>>;
export function Image<const K extends Key = never>(source: string, options?: ImageOptions<K>): ImageElement<NoInfer<K>>;
export function Image(...args: unknown[]): ImageElement {
  return new ImageElement(args);
}

export { Image as Im };
