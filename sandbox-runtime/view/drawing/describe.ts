import { eachFigure } from '../../protocol/placements';
import type { Props } from '../../protocol/props';

const MOST_TEXTS = 30;

/** A drawing in words, for screen readers: "Drawing of 2 circles, 1 line. Text: Start, End." */
export function describeDrawing(props: Props): string {
  const counts = new Map<string, number>();
  const texts: string[] = [];
  eachFigure(props, ({ shape, label }) => {
    if (label) texts.push(label.text);
    else counts.set(shape, (counts.get(shape) ?? 0) + 1);
  });
  const shapes = [...counts].map(([shape, count]) => `${count} ${shape}${count === 1 ? '' : 's'}`).join(', ');
  const summary = shapes ? `Drawing of ${shapes}.` : texts.length > 0 ? 'Drawing.' : 'Empty drawing.';
  const words = texts.length > 0 ? ` Text: ${texts.slice(0, MOST_TEXTS).join(', ')}.` : '';
  return summary + words;
}
