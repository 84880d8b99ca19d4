import { html, icon, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { ItemField } from '../lists/item-field';

const NARROWEST = 3;
const REPEAT_AFTER_MS = 500;
const REPEAT_EVERY_MS = 80;

export const spinView: ElementFactory = (context) => {
  const { node, send } = context;
  const box = new ItemField(context, 'spinbutton', NARROWEST);
  const { root, field } = box;
  let repeat: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => clearTimeout(repeat);

  function spinWhileHeld(by: number, delay: number): void {
    stop();
    if (node.props.disabled) return;
    send({ type: 'spin', by });
    repeat = setTimeout(spinWhileHeld, delay, by, REPEAT_EVERY_MS);
  }

  function arrow(by: number, path: string): HTMLElement {
    const button = html('div', { class: by > 0 ? 'spin-up' : 'spin-down' }, icon(path));
    button.addEventListener('pointerdown', (event) => {
      if (event.button !== 0 || node.props.disabled) return;
      // The program hears of the focus first, as it does from a checker.
      if (event.pointerType === 'mouse') field.focus();
      spinWhileHeld(by, REPEAT_AFTER_MS);
    });
    for (const name of ['pointerup', 'pointerleave', 'pointercancel']) button.addEventListener(name, stop);
    return button;
  }
  box.arrows.append(arrow(1, 'M4 11l4-4 4 4'), arrow(-1, 'M4 5l4 4 4-4'));

  field.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    send({ type: 'spin', by: event.key === 'ArrowUp' ? 1 : -1 });
  });

  return {
    root,
    control: field,
    sizing: 'own',
    update(props, changed) {
      box.update(props, changed);
      const { value = '', selected = [] } = props;
      const isNumber = value.trim() !== '' && Number.isFinite(Number(value));
      setAttribute(field, 'aria-valuenow', isNumber ? Number(value) : selected[0]);
      setAttribute(field, 'aria-valuetext', value || undefined);
    },
    dispose: stop,
  };
};
