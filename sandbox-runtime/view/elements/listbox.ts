import type { ElementFactory } from '../element-view';
import { ChoiceList } from '../lists/choice-list';
import { longest, optionRow } from '../lists/items';
import { setVariable } from '../look';

const FEWEST_LINES = 3;
const MOST_LINES = 10;
const NARROWEST = 12;
const WIDEST = 60;
/** The padding of a row, and room for a scroll bar. */
const MARGINS = '26px';

export const listboxView: ElementFactory = (context) => {
  const items = (): string[] => context.node.props.items ?? [];
  const list = new ChoiceList(context, 'listbox', {
    label: (index) => items()[index] ?? '',
    drawRow: (index) => optionRow(items(), index),
  });
  const { root } = list;
  // Without a size it grows to suit its items but never shrinks, so that filtering a list does not shake the window.
  let fitted = { width: NARROWEST, lines: FEWEST_LINES };

  return {
    root,
    control: root,
    sizing: 'own',
    update(props, changed) {
      if (changed.has('items')) {
        const width = longest(items());
        fitted = {
          width: Math.max(fitted.width, Math.min(WIDEST, width + 1)),
          lines: Math.max(fitted.lines, Math.min(MOST_LINES, items().length)),
        };
        list.rows.body.style.minWidth = props.scrolls === 'both' ? `calc(${width}ch + ${MARGINS})` : '';
        list.show(items().length);
      }
      root.style.width = `calc(${props.size?.[0] ?? fitted.width}ch + ${MARGINS})`;
      setVariable(root, 'lines', props.size?.[1] ?? fitted.lines);
      list.update(props, changed);
    },
    dispose: () => list.rows.dispose(),
  };
};
