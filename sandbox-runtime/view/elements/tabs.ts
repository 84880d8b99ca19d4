import { positionAfterKey } from '../../protocol/list-keys';
import { html, setAttribute, setChildren } from '../dom';
import type { Child, ElementFactory } from '../element-view';
import { applyLook } from '../look';
import './tabs.css';

export const tabView: ElementFactory = ({ node }) => {
  const body = html('div');
  const root = html('div', { role: 'tabpanel', id: `page-${node.id}`, 'aria-labelledby': `tab-${node.id}` }, body);
  return { root, body, update() {} };
};

const canOpen = ({ node }: Child): boolean => !node.props.hidden && !node.props.disabled;

export const tabGroupView: ElementFactory = ({ node, send }) => {
  const strip = html('div', { class: 'tab-strip', role: 'tablist' });
  const pages = html('div', { class: 'tab-pages' });
  const root = html('div', {}, strip, pages);
  let tabs: Child[] = [];
  const titles = new WeakMap<Child, HTMLButtonElement>();

  function titleOf(tab: Child): HTMLButtonElement {
    const { id } = tab.node;
    let title = titles.get(tab);
    if (!title) {
      title = html('button', { type: 'button', role: 'tab', id: `tab-${id}`, 'aria-controls': `page-${id}` });
      title.addEventListener('click', () => send({ type: 'select', index: tabs.indexOf(tab) }));
      titles.set(tab, title);
    }
    return title;
  }

  function drawTitle(tab: Child): void {
    const { text = '', image, hidden = false, disabled = false, tooltip = '' } = tab.node.props;
    const [width, height] = image?.size.map(String) ?? [];
    const picture = image && width && height ? [html('img', { src: image.url, alt: '', width, height })] : [];
    Object.assign(titleOf(tab), { hidden, disabled, title: tooltip }).replaceChildren(...picture, text);
  }

  function showOpenTab(): void {
    const { selected, headingLook, selectedColors } = node.props;
    tabs.forEach((tab, index) => {
      const title = titleOf(tab);
      const isOpen = index === selected?.[0];
      setAttribute(title, 'aria-selected', isOpen);
      title.tabIndex = isOpen ? 0 : -1;
      applyLook(title, { ...headingLook, ...tab.node.props.headingLook, ...(isOpen && selectedColors) });
      tab.view.root.classList.toggle('closed', !isOpen);
    });
  }

  strip.addEventListener('keydown', (event) => {
    const usable = tabs.filter(canOpen);
    const current = usable.findIndex((tab) => titleOf(tab) === event.target);
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    const position = step ? (current + step) % usable.length : positionAfterKey(event.key, current, usable.length, 1);
    const next = position === undefined ? undefined : usable.at(position);
    if (!next) return;
    event.preventDefault();
    titleOf(next).focus();
    titleOf(next).click();
  });

  return {
    root,
    surface: pages,
    update({ titleSide = 'top', titleAlign = 'start' }) {
      setAttribute(root, 'data-side', titleSide);
      setAttribute(strip, 'data-align', titleAlign);
      setAttribute(strip, 'aria-orientation', titleSide === 'left' || titleSide === 'right' ? 'vertical' : undefined);
      showOpenTab();
    },
    arrange(rows) {
      tabs = rows.flat();
      tabs.forEach(drawTitle);
      setChildren(strip, tabs.map(titleOf));
      setChildren(
        pages,
        tabs.map(({ view }) => view.root),
      );
      showOpenTab();
    },
    childChanged(tab) {
      drawTitle(tab);
      showOpenTab();
    },
  };
};
