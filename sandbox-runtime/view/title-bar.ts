import type { Props } from '../protocol/props';
import { html, icon, setAttribute } from './dom';
import type { OwnAction } from './element-view';
import { applyFont } from './font';

export interface TitleBar {
  readonly root: HTMLElement;
  update(props: Props): void;
}

function barButton(name: string, path: string, press: () => void): HTMLButtonElement {
  const button = html('button', { type: 'button', class: 'title-button', 'aria-label': name }, icon(path));
  button.addEventListener('click', press);
  return button;
}

export function createTitleBar(props: Props, send: (action: OwnAction) => void): TitleBar {
  const toggle = (state: 'minimized' | 'maximized'): void =>
    send({ type: 'windowState', state: props.windowState === state ? 'normal' : state });

  const picture = html('img', { alt: '', draggable: 'false' });
  const title = html('span', { class: 'title' });
  const minimize = barButton('Minimize window', 'M4 8h8', () => toggle('minimized'));
  const maximize = barButton('Maximize window', 'M4.5 4.5h7v7h-7z', () => toggle('maximized'));
  const close = barButton('Close window', 'M4.5 4.5l7 7m0-7l-7 7', () => send({ type: 'close' }));
  close.classList.add('close');
  const root = html(
    'div',
    { class: 'title-bar', role: 'group', tabindex: '0', 'aria-label': 'Window bar' },
    picture,
    title,
    minimize,
    maximize,
    close,
  );
  root.addEventListener('dblclick', ({ target }) => {
    if (target instanceof Element && target.closest('button')) return;
    if (props.windowState === 'minimized') toggle('minimized');
    else if (props.resizable) toggle('maximized');
  });

  return {
    root,
    update({ text = '', icon: image, titlebar, noTitlebar, unclosable, resizable, minimizable, windowState }) {
      // A minimized window is only its title bar, so even one without a bar needs it then.
      root.hidden = noTitlebar === true && windowState !== 'minimized';
      if (title.textContent !== text) title.textContent = text;
      picture.hidden = !image;
      if (picture.getAttribute('src') !== image) setAttribute(picture, 'src', image);
      root.style.color = titlebar?.color ?? '';
      root.style.backgroundColor = titlebar?.background ?? '';
      applyFont(title, titlebar?.font);
      root.setAttribute(
        'aria-description',
        `The arrow keys move the window${resizable ? ', and with Shift they resize it' : ''}.`,
      );
      minimize.hidden = !minimizable && windowState !== 'minimized';
      minimize.setAttribute('aria-pressed', String(windowState === 'minimized'));
      maximize.hidden = !resizable;
      maximize.setAttribute('aria-pressed', String(windowState === 'maximized'));
      close.disabled = unclosable === true;
    },
  };
}
