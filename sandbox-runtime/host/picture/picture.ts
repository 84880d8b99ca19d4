import type { Patch } from '../../protocol/patches';
import type { Point } from '../../protocol/props';
import type { PageServices } from '../../view/element-view';
import { View } from '../../view/view';
import './picture.css';

/** The desktop that windows are laid out on, before the part that they cover is scaled to fit. */
const STAGE: Point = [1000, 1000];
const MARGIN = 18;
/** Windows are never shown larger than this, so that small and large ones still look related. */
const LARGEST_SCALE = 0.8;

export interface PictureOptions {
  /** The text of the asset `pictures.css`. */
  styles: string;
  loadModule: PageServices['loadModule'];
}

let sheet: CSSStyleSheet | undefined;

function sharedSheet(styles: string): CSSStyleSheet {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles.replaceAll(':root', '.stage'));
  return sheet;
}

function fit(stage: HTMLElement, frame: HTMLElement): void {
  stage.style.transform = 'scale(1)';
  const origin = stage.getBoundingClientRect();
  const boxes = [...stage.querySelectorAll('.window:not([hidden])')].map((window) => window.getBoundingClientRect());
  if (boxes.length === 0) return;
  const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))];
  const width = Math.max(...boxes.map((box) => box.right)) - left;
  const height = Math.max(...boxes.map((box) => box.bottom)) - top;
  const { clientWidth, clientHeight } = frame;
  const scale = Math.min(LARGEST_SCALE, (clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height);
  const x = (clientWidth - width * scale) / 2 - (left - origin.left) * scale;
  const y = (clientHeight - height * scale) / 2 - (top - origin.top) * scale;
  stage.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${scale})`;
}

/**
 * Draws recorded windows inside `frame` with the real view, as a still picture. No program runs, so it needs no
 * sandbox, and a gallery needs no frame for each card. Returns a function that removes it.
 */
export function drawPicture(frame: HTMLElement, patches: Patch[], options: PictureOptions): () => void {
  const shadow = frame.shadowRoot ?? frame.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sharedSheet(options.styles)];
  const stage = Object.assign(document.createElement('div'), { className: 'stage', inert: true });
  Object.assign(stage.style, { width: `${STAGE[0]}px`, height: `${STAGE[1]}px` });

  const view = new View({
    page: { loadModule: options.loadModule, download: () => undefined, pickFiles: async () => [] },
    send: () => 0,
    inspected: () => undefined,
    resized: () => fit(stage, frame),
  });
  stage.append(view.root);
  shadow.replaceChildren(stage);
  view.apply(patches);
  view.draw();

  const observer = new ResizeObserver(() => fit(stage, frame));
  observer.observe(frame);
  return () => {
    observer.disconnect();
    view.dispose();
    stage.remove();
  };
}
