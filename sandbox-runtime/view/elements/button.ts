import type { Props } from '../../protocol/props';
import { html } from '../dom';
import type { ElementContext, ElementFactory } from '../element-view';
import { transferFiles } from '../file-transfer';
import { setColorVariables } from '../look';
import './button.css';

function drawFace(button: HTMLElement, { text = '', image }: Props): void {
  button.classList.toggle('pictured', image !== undefined);
  if (!image) return void (button.textContent = text);
  // The picture is kept, so that one that changes while it is pressed does not lose the click.
  const picture = button.querySelector('img') ?? html('img', { alt: '', draggable: 'false' });
  Object.assign(picture, { src: image.url, width: image.size[0], height: image.size[1] });
  const words = button.querySelector('span') ?? html('span');
  words.textContent = text;
  if (!picture.parentElement) button.replaceChildren(picture, words);
}

function showStateColors(button: HTMLElement, { color, background, hoverColors, disabledColors }: Props): void {
  button.classList.toggle('own-hover', hoverColors !== undefined);
  button.classList.toggle('own-disabled', disabledColors !== undefined);
  setColorVariables(button, 'usual', { color, background });
  setColorVariables(button, 'hover', hoverColors);
  setColorVariables(button, 'disabled', disabledColors);
}

/** Reports a realtime button going down and coming up, by pointer or by key. */
function reportHolding(button: HTMLElement, send: ElementContext['send']): void {
  let isDown = false;
  function hold(down: boolean): void {
    if (down !== isDown) send({ type: 'hold', down });
    isDown = down;
  }
  function holdByKey(event: KeyboardEvent): void {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    hold(event.type === 'keydown');
  }
  button.classList.add('realtime');
  button.addEventListener('pointerdown', (event) => event.button === 0 && hold(true));
  for (const name of ['pointerup', 'pointerleave', 'pointercancel', 'blur'])
    button.addEventListener(name, () => hold(false));
  button.addEventListener('keydown', holdByKey);
  button.addEventListener('keyup', holdByKey);
}

export const buttonView: ElementFactory = (context) => {
  const { node, send } = context;
  const button = html('button', { type: 'button', class: 'push-button' });
  const { realtime } = node.props;
  if (realtime) reportHolding(button, send);
  // A screen reader's click has no pointer behind it, and so was not reported as a hold.
  button.addEventListener('click', ({ detail }) => (!realtime || detail === 0) && send({ type: 'click' }));
  const transfer = transferFiles(button, context);
  return {
    root: button,
    control: button,
    sizing: 'minimum',
    update(props, changed) {
      if (changed.has('text') || changed.has('image')) drawFace(button, props);
      if (changed.has('size')) button.classList.toggle('sized', Boolean(props.size?.[0]));
      if (props.hoverColors ?? props.disabledColors) showStateColors(button, props);
      transfer(changed);
    },
  };
};
