import type { Point, Props } from '../protocol/props';
import type { AnyElement } from './keys';

const CHARACTER: Point = [8, 19];
const FIELD_WIDTH = 30;
const USUAL_PAD = [3, 5, 3, 5];

function estimateRows(rows: AnyElement[][]): Point {
  let [width, height] = [0, 0];
  for (const row of rows) {
    let [rowWidth, rowHeight] = [0, 0];
    for (const element of row.filter(({ visible }) => visible)) {
      const [top = 0, right = 0, bottom = 0, left = 0] = element.node.props.pad ?? USUAL_PAD;
      const [ownWidth, ownHeight] = element.measured ?? estimateSize(element.node.props, element.rows);
      rowWidth += left + ownWidth + right;
      rowHeight = Math.max(rowHeight, top + ownHeight + bottom);
    }
    width = Math.max(width, rowWidth);
    height += rowHeight;
  }
  return [width, height];
}

/** A size in pixels for what the view has not measured: before it is first drawn, and under a checker. */
export function estimateSize({ pixelSize, size, text, image }: Props, rows: AnyElement[][]): Point {
  const lines = text?.split('\n');
  const columns = size?.[0] ?? lines?.reduce((widest, line) => Math.max(widest, line.length), 0) ?? FIELD_WIDTH;
  const ofText: Point = [columns * CHARACTER[0], (size?.[1] ?? lines?.length ?? 1) * CHARACTER[1]];
  const [width, height] = rows.length > 0 ? estimateRows(rows) : (image?.size ?? ofText);
  return [pixelSize?.[0] ?? width, pixelSize?.[1] ?? height];
}
