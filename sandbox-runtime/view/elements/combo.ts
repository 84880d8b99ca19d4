import { html, icon, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { DropDown } from '../lists/drop-down';
import { ItemField } from '../lists/item-field';

const NARROWEST = 8;

export const comboView: ElementFactory = (context) => {
  const { node, send } = context;
  const box = new ItemField(context, 'combobox', NARROWEST);
  const { root, field } = box;
  box.arrows.append(html('div', {}, icon('M4 6.5l4 4 4-4')));
  setAttribute(field, 'aria-expanded', false);
  let list: DropDown | undefined;

  const closeIfMoved = ({ target }: Event): void => void (list?.isMovedBy(target) && close());

  function open(): DropDown {
    setAttribute(field, 'aria-expanded', true);
    document.addEventListener('scroll', closeIfMoved, true);
    return (list ??= new DropDown(node, root, field, choose));
  }

  function close(): void {
    list?.close();
    list = undefined;
    setAttribute(field, 'aria-expanded', false);
    document.removeEventListener('scroll', closeIfMoved, true);
  }

  function choose(index: number): void {
    close();
    if (index >= 0) send({ type: 'select', index });
  }

  /** Says whether the list has used the key, so that it is neither typed nor told to the program. */
  function takeKey(event: KeyboardEvent): boolean {
    const { key } = event;
    const { readonly = false } = node.props;
    if (event.isComposing || event.ctrlKey || event.metaKey) return false;
    if (list) {
      const chooses = key === 'Enter' || (readonly && key === ' ');
      if (chooses) choose(list.current);
      else if (key === 'Escape' || (event.altKey && key === 'ArrowUp')) close();
      else return list.navigate(event);
      return true;
    }
    const opens = key === 'ArrowDown' || key === 'ArrowUp' || (readonly && key.length === 1 && !event.altKey);
    if (opens && (open().current < 0 || key.length === 1)) open().navigate(event);
    return opens;
  }

  root.addEventListener('click', ({ target }) => {
    const { disabled, readonly } = node.props;
    if (list) close();
    else if (!disabled && (readonly || target !== field)) open();
  });
  field.addEventListener('keydown', (event) => {
    if (!takeKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  field.addEventListener('input', close);
  field.addEventListener('blur', close);

  return {
    root,
    control: field,
    sizing: 'own',
    update(props, changed) {
      box.update(props, changed);
      if (props.disabled || props.hidden) close();
      if (!list || !changed.has('items')) return;
      close();
      open();
    },
    dispose: close,
  };
};

export { comboView as optionMenuView };
