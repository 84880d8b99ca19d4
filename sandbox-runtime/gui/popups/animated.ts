import { type AnimationOptions, Image, type ImageElement } from '../elements/image';
import { Text, type TextElement } from '../elements/text';
import { redrawNowAndThen } from '../elements/redraw';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Printable } from '../options/types';
import { Dialog, DIALOG_READERS, type DialogOptions } from './dialog';

export interface AnimatedOptions extends DialogOptions, AnimationOptions {
  /** Words to show under the picture. */
  message?: Printable;
}

const parse = signature('popupAnimated', ['imageSource', 'message'], {
  ...DIALOG_READERS,
  imageSource: read.text,
  message: read.text,
  timeBetweenFrames: read.number,
} satisfies Readers<AnimatedOptions & { imageSource: string }>);

const animations = new Map<string, { dialog: Dialog; picture: ImageElement; words: TextElement }>();

/**
 * Shows an animated GIF while the program works. Each call shows the next frame, and `popupAnimated(null)` takes the
 * picture away. It gives `false` if the user has closed it.
 *
 * @example
 * for (let step = 0; step < 60; step++) {
 *   sg.popupAnimated(sg.DEFAULT_BASE64_LOADING_GIF, { message: 'Loading…', timeBetweenFrames: 100 });
 *   await sg.sleep(50);
 * }
 * sg.popupAnimated(null);
 */
export function popupAnimated(imageSource: string | null, options?: AnimatedOptions): boolean;
export function popupAnimated(imageSource: string | null, message: Printable, options?: AnimatedOptions): boolean;
export function popupAnimated(...args: unknown[]): boolean {
  const { imageSource, message = '', timeBetweenFrames, ...look } = parse(args);
  if (imageSource === undefined) {
    for (const { dialog } of animations.values()) dialog.close();
    animations.clear();
    return true;
  }
  let animation = animations.get(imageSource);
  if (!animation) {
    const picture = Image(imageSource, { description: 'Please wait' });
    const words = Text('', { textColor: look.textColor });
    const usual = { modal: false, passive: true, noTitlebar: true, grabAnywhere: true, keepOnTop: true };
    const dialog = new Dialog(
      message || 'Please wait',
      [[picture], [words]],
      { ...usual, ...look },
      { elementJustification: 'center' },
    );
    void dialog.once();
    animations.set(imageSource, (animation = { dialog, picture, words }));
  }
  if (animation.dialog.state.closed) return !animations.delete(imageSource);
  animation.picture.updateAnimation(imageSource, timeBetweenFrames);
  animation.words.update(message, { visible: message !== '' });
  redrawNowAndThen();
  return true;
}
