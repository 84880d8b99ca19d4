import { computePosition, flip, offset, shift, type Placement, type ReferenceElement } from '@floating-ui/dom';

/** Shows `element` above every window, beside `anchor` and inside the frame. It must be in the document already. */
export function float(element: HTMLElement, anchor: ReferenceElement, placement: Placement, gap = 0): void {
  // The top layer escapes the clipping and opacity of a window, but still inherits its colours.
  element.setAttribute('popover', 'manual');
  element.togglePopover?.(true);
  const boundary: Element[] = [];
  const middleware = [offset(gap), flip({ boundary }), shift({ boundary, padding: 4, crossAxis: true })];
  void computePosition(anchor, element, { placement, strategy: 'fixed', middleware }).then(({ x, y }) =>
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` }),
  );
}
