import type { Props } from '../../protocol/props';
import { characters, lines, pixels } from '../common-props';
import { html, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { setVariable } from '../look';
import './slider.css';

const MOST_TICKS = 50;
const SMALLEST_HANDLE = 12;

const decimalsOf = (number: number): number => Math.min(10, String(number).split('.')[1]?.length ?? 0);

/** Every number is written with as many decimals as a step has, so that it does not jump about. */
function format(number: number, { step = 1, range = [0, 1] }: Props): string {
  return number.toFixed(Math.max(decimalsOf(step), decimalsOf(Math.min(...range))));
}

function fractionAt(number: number, { range: [start, end] = [0, 1] }: Props): number {
  return end === start ? 0 : (number - start) / (end - start);
}

function drawTicks(props: Props): HTMLElement[] {
  const { range = [0, 1], tickInterval = 0 } = props;
  if (tickInterval <= 0) return [];
  const low = Math.min(...range);
  const span = Math.max(...range) - low;
  const interval = tickInterval * Math.max(1, Math.ceil(span / tickInterval / MOST_TICKS));
  return Array.from({ length: Math.floor(span / interval + 1e-9) + 1 }, (_, index) => {
    const number = low + index * interval;
    const tick = html('span', {}, String(Number(number.toFixed(10))));
    setVariable(tick, 'at', fractionAt(number, props));
    return tick;
  });
}

export const sliderView: ElementFactory = ({ node, send }) => {
  const handle = html('input', { type: 'range' });
  const number = html('span', { class: 'slider-number', 'aria-hidden': 'true' });
  const ticks = html('div', { class: 'slider-ticks', 'aria-hidden': 'true' });
  const root = html('div', {}, html('div', { class: 'slider-track' }, handle, ticks), number);

  function showPosition(): void {
    number.textContent = format(handle.valueAsNumber, node.props);
    setVariable(root, 'at', fractionAt(handle.valueAsNumber, node.props));
  }

  handle.addEventListener('input', () => {
    showPosition();
    send({ type: 'slide', to: handle.valueAsNumber });
  });

  return {
    root,
    control: handle,
    sizing: 'own',
    update(props, changed) {
      const { range = [0, 1], step = 1, position = 0, vertical = false, size } = props;
      const [length, thickness] = size ?? [];
      Object.assign(handle, { min: Math.min(...range), max: Math.max(...range), step });
      if (changed.has('position')) handle.value = String(position);
      setAttribute(handle, 'aria-orientation', vertical ? 'vertical' : undefined);
      root.classList.toggle('upright', vertical);
      root.classList.toggle('falling', range[0] > range[1]);
      number.hidden = props.noNumber === true;
      setVariable(root, 'digits', Math.max(...range.map((end) => format(end, props).length)));
      setVariable(root, 'length', (vertical ? lines(length) : characters(length)) || undefined);
      setVariable(
        root,
        'handle',
        thickness && thickness > 1 ? pixels(Math.max(SMALLEST_HANDLE, thickness)) : undefined,
      );
      setVariable(root, 'slider-trough', props.trough);
      if (changed.has('range') || changed.has('tickInterval')) ticks.replaceChildren(...drawTicks(props));
      showPosition();
    },
  };
};
