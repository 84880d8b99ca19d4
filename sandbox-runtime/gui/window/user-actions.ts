import type { Action } from '../../protocol/actions';
import { WINDOW_CLOSE_ATTEMPTED_EVENT, WINDOW_CONFIG_EVENT } from '../events';
import type { AnyElement, Key } from '../keys';
import { chosenEvent, type ParsedMenu } from '../menus/definition';
import type { WindowState } from './state';

// What the user's actions mean for any window and any element. What they mean to one kind is up to its `handle`.

function chooseRightClickItem(window: WindowState, menu: ParsedMenu | undefined, index: number): void {
  const event = menu && chosenEvent(menu, index);
  if (event !== undefined) window.post({ event });
}

/** As in PySimpleGUI: text is joined to a key that is text, and anything else makes a pair. */
function boundEvent(key: Key | null, suffix: Key): Key {
  if (key === null) return suffix;
  return typeof key === 'string' ? key + String(suffix) : [key, suffix];
}

function raiseElementBinding(window: WindowState, element: AnyElement, action: Action): void {
  const binding = element.bindings?.match(action);
  if (binding) window.postUnlessBehind({ event: boundEvent(element.key, binding.suffix), taken: binding.remember });
}

function raiseWindowBinding(window: WindowState, action: Action): void {
  const binding = window.bindings.match(action);
  if (binding) window.postUnlessBehind({ event: binding.suffix, taken: binding.remember });
  else if (!window.settings.returnKeyboardEvents) return;
  else if (action.type === 'key') window.post({ event: action.key });
  else if (action.type === 'pointer' && action.phase === 'wheel')
    window.postUnlessBehind({ event: (action.delta ?? 0) < 0 ? 'MouseWheel:Up' : 'MouseWheel:Down' });
}

/** Focus events are worked out here, so that they come alike from the user, from `setFocus` and from a checker. */
export function moveKeyboard(window: WindowState, to: AnyElement | null): void {
  const from = window.keyboardHolder;
  if (from === to) return;
  window.keyboardHolder = to;
  for (const [element, type] of [
    [from, 'blur'],
    [to, 'focus'],
  ] as const) {
    if (!element) continue;
    raiseElementBinding(window, element, { type, id: element.node.id });
    raiseWindowBinding(window, { type, id: element.node.id });
  }
}

export function actOnElement(window: WindowState, element: AnyElement, action: Action): void {
  if (action.type === 'blur' && window.keyboardHolder === element) moveKeyboard(window, null);
  if (!element.isShown() || window.node.props.disabled) return;
  if (action.type === 'menu' && action.context)
    return chooseRightClickItem(window, element.rightClickMenu, action.index);
  if (element.node.props.disabled) return;
  if (action.type === 'focus') window.focus(element);
  element.handle?.(action);
  if (action.type === 'focus' || action.type === 'blur') return;
  raiseElementBinding(window, element, action);
  // Keys come only to the element, whereas the view tells the window about the pointer itself.
  if (action.type === 'key' || action.type === 'keyUp') raiseWindowBinding(window, action);
}

export function actOnWindow(window: WindowState, action: Action): void {
  const { node, settings } = window;
  if (node.props.disabled && action.type !== 'geometry' && action.type !== 'sizes') return;
  switch (action.type) {
    case 'close':
      if (node.props.unclosable) break;
      if (settings.enableCloseAttemptedEvent) window.post({ event: WINDOW_CLOSE_ATTEMPTED_EVENT });
      else window.closeByUser();
      break;
    case 'menu':
      chooseRightClickItem(window, settings.rightClickMenu, action.index);
      break;
    case 'geometry':
      if (!window.geometry.update(action)) break;
      if (settings.enableWindowConfigEvents && window.queue.at(-1)?.event !== WINDOW_CONFIG_EVENT)
        window.post({ event: WINDOW_CONFIG_EVENT });
      raiseWindowBinding(window, action);
      break;
    case 'sizes': {
      const sizes = new Map(action.sizes);
      for (const element of window.elements) element.measured = sizes.get(element.node.id) ?? element.measured;
      break;
    }
    case 'windowState':
      node.set({ windowState: action.state === 'normal' ? null : action.state });
      break;
    default:
      raiseWindowBinding(window, action);
  }
}
