import type { Figure } from './drawing';
import type { Props } from './props';

/** Calls `visit` for each figure on show, back to front, with how far it has moved since it was drawn. */
export function eachFigure(
  { figures = [], placements = [] }: Props,
  visit: (figure: Figure, right: number, down: number) => void,
): void {
  for (let at = 0; at < placements.length; at += 3) {
    const figure = figures[placements[at] ?? -1];
    if (figure) visit(figure, placements[at + 1] ?? 0, placements[at + 2] ?? 0);
  }
}
