import type { Props } from '../../protocol/props';
import { characters, lines } from '../common-props';
import { html, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { setFieldText, setSelectionColors } from '../field-text';
import { setVariable } from '../look';
import { Scrolling } from '../scrolling';
import { StyledText } from '../styled-text';
import './multiline.css';

function showOptions(root: HTMLElement, props: Props): void {
  const { size, scrolls, noScrollbar = false } = props;
  setVariable(root, 'width', characters(size?.[0]) || undefined);
  setVariable(root, 'height', lines(size?.[1]) || undefined);
  setAttribute(root, 'data-scrolls', scrolls);
  root.classList.toggle('no-scrollbar', noScrollbar);
  setSelectionColors(root, props);
}

/** Text that only the program writes. Any stretch of it can have any look. */
const logView: ElementFactory = () => {
  const page = html('div', { class: 'multiline-page', role: 'log', tabindex: '0' });
  const root = html('div', { class: 'field' }, page);
  const content = new StyledText(page);
  const scrolling = new Scrolling(page);
  return {
    root,
    control: page,
    sizing: 'own',
    update(props, changed) {
      showOptions(root, props);
      setAttribute(page, 'data-placeholder', props.placeholder);
      scrolling.around(changed.has('scrollTo') ? props.scrollTo : undefined, () => {
        if (changed.has('value') || changed.has('runs')) content.show(props.value ?? '', props.runs ?? []);
      });
    },
    dispose: () => scrolling.dispose(),
  };
};

/** A text area has one colour. For more, its own text is made clear, and a coloured copy lies exactly behind it. */
const editorView: ElementFactory = ({ node, send }) => {
  const field = html('textarea', { class: 'multiline-page', autocapitalize: 'off', spellcheck: 'false' });
  const backdrop = html('div', { class: 'multiline-page multiline-backdrop', 'aria-hidden': 'true' });
  const root = html('div', { class: 'field' }, backdrop, field);
  const copy = new StyledText(backdrop, true);
  const scrolling = new Scrolling(field);

  function alignBackdrop(): void {
    if (root.classList.contains('colored')) backdrop.scrollTo(field.scrollLeft, field.scrollTop);
  }

  function drawBackdrop(): void {
    const { runs = [] } = node.props;
    root.classList.toggle('colored', runs.length > 0);
    copy.show(runs.length > 0 ? field.value : '', runs);
    alignBackdrop();
  }

  field.addEventListener('scroll', alignBackdrop);
  field.addEventListener('input', () => {
    drawBackdrop();
    send({ type: 'input', text: field.value });
  });
  field.addEventListener('keydown', (event) => {
    if (node.props.enterSubmits && event.key === 'Enter' && !event.shiftKey && !event.isComposing)
      event.preventDefault();
  });

  return {
    root,
    control: field,
    sizing: 'own',
    update(props, changed) {
      const { value = '', disabled = false, readonly = false, placeholder = '' } = props;
      showOptions(root, props);
      // Disabled text is still there to be read, so the keyboard must be able to scroll it.
      Object.assign(field, { disabled: false, readOnly: readonly || disabled, placeholder });
      setAttribute(field, 'aria-disabled', disabled || undefined);
      scrolling.around(changed.has('scrollTo') ? props.scrollTo : undefined, () => {
        if (changed.has('value')) setFieldText(field, value);
      });
      if (changed.has('value') || changed.has('runs')) drawBackdrop();
    },
    dispose: () => scrolling.dispose(),
  };
};

export const multilineView: ElementFactory = (context) => (context.node.props.log ? logView : editorView)(context);
