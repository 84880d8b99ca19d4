import type { Action, Modifiers } from '../protocol/actions';
import type { Drawn } from './view-tree';

/** How long a key in a field waits for the edit that it may cause. */
const EDIT_WAIT_MS = 50;
const SCROLLING_KEYS = /^(Arrow.*|Page.*|Home|End| )$/;

export interface InputSource {
  /** Where the listeners go. */
  readonly area: HTMLElement;
  /** The node at `target` and those around it, innermost first. Empty outside the content of a window. */
  chainAt(target: EventTarget | null): Drawn[];
  send(action: Action): void;
}

export const listensFor = ({ node }: Drawn, what: string): boolean => node.props.listens?.includes(what) ?? false;

/** Command counts as Control, so that a program's shortcuts suit a Mac too. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): Modifiers {
  return {
    ...((event.ctrlKey || event.metaKey) && { ctrl: true }),
    ...(event.altKey && { alt: true }),
    ...(event.shiftKey && { shift: true }),
  };
}

function mayEdit({ target, key }: KeyboardEvent): boolean {
  if (target instanceof HTMLTextAreaElement && key === 'Enter') return true;
  const inField = target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement;
  return inField && (key.length === 1 || key === 'Backspace' || key === 'Delete');
}

/** Reports keys and the moves of the keyboard focus, for every kind of element. */
export function reportKeyboard({ area, chainAt, send }: InputSource): void {
  let waiting: { action: Action; timer: ReturnType<typeof setTimeout> } | undefined;

  function sendWaiting(): void {
    if (!waiting) return;
    clearTimeout(waiting.timer);
    send(waiting.action);
    waiting = undefined;
  }

  area.addEventListener('keydown', (event) => {
    sendWaiting();
    const chain = chainAt(event.target);
    const [target] = chain;
    if (!target || event.isComposing || !event.key) return;
    const action: Action = { id: target.node.id, type: 'key', key: event.key, ...modifiersOf(event) };
    if (mayEdit(event)) waiting = { action, timer: setTimeout(sendWaiting, EDIT_WAIT_MS) };
    else send(action);
    if (chain.some((drawn) => listensFor(drawn, 'key')) && isBrowserShortcut(event, target)) event.preventDefault();
  });

  // The field's own listener has reported the edit by the time that the event has bubbled up to here.
  area.addEventListener('input', sendWaiting);

  area.addEventListener('keyup', (event) => {
    sendWaiting();
    const chain = chainAt(event.target);
    if (chain[0] && chain.some((drawn) => listensFor(drawn, 'keyUp')))
      send({ id: chain[0].node.id, type: 'keyUp', key: event.key, ...modifiersOf(event) });
  });

  for (const [name, type] of [
    ['focusin', 'focus'],
    ['focusout', 'blur'],
  ] as const) {
    area.addEventListener(name, (event) => {
      sendWaiting();
      const [target] = chainAt(event.target);
      if (target && target !== chainAt(event.relatedTarget)[0]) send({ id: target.node.id, type });
    });
  }
}

/** A key that a listening program should have to itself: it would scroll the page, or open a dialog of the browser. */
function isBrowserShortcut(event: KeyboardEvent, { node }: Drawn): boolean {
  if (event.ctrlKey || event.metaKey) return /^[sopfgdhu]$/i.test(event.key);
  if (node.kind === 'button') return event.key !== ' ' && SCROLLING_KEYS.test(event.key);
  return node.kind === 'window' && SCROLLING_KEYS.test(event.key);
}
