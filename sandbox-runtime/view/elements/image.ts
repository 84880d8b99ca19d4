import type { Picture } from '../../protocol/props';
import { pixels } from '../common-props';
import { html, setAttribute, setChildren } from '../dom';
import { GifFrames } from '../drawing/gif-frames';
import type { ElementFactory } from '../element-view';
import './image.css';

export const imageView: ElementFactory = () => {
  const root = html('div');
  const picture = html('img', { alt: '', draggable: 'false' });
  const still = html('canvas');
  let frames: GifFrames | undefined;

  // Enlarged pixel art stays sharp.
  picture.addEventListener('load', () => {
    const enlarged = picture.width >= 2 * picture.naturalWidth && !picture.src.startsWith('data:image/svg');
    picture.classList.toggle('enlarged', enlarged);
  });

  function showFrame({ url }: Picture, frame: number): boolean {
    try {
      if (frames?.url !== url) frames = new GifFrames(url);
      frames.paint(still, frame);
      return true;
    } catch {
      // The browser's own decoder forgives more, so the picture is left to it.
      return false;
    }
  }

  return {
    root,
    update({ image, frame, description, tooltip, clickable }, changed) {
      if (changed.has('image') && image) picture.src = image.url;
      const shown =
        image?.url.startsWith('data:image/gif') && frame !== undefined && showFrame(image, frame) ? still : picture;
      [shown.style.width, shown.style.height] = [pixels(image?.size[0]), pixels(image?.size[1])];
      setChildren(root, image ? [shown] : []);
      const name = description ?? tooltip ?? (clickable ? 'Image' : undefined);
      setAttribute(root, 'aria-label', name);
      if (!clickable) setAttribute(root, 'role', name ? 'img' : undefined);
    },
  };
};
