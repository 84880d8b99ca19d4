import { useEffect, useEffectEvent, type RefObject } from 'react';

interface Shortcuts {
  /** Ctrl+Enter. */
  run(): void;
  /** Ctrl+Shift+Enter. */
  check(): void;
  /** Ctrl+S. */
  save(): void;
}

/**
 * Listens for keys pressed inside `root`, or with `wholePage` anywhere that has no use of its own for them. They are
 * not bound in Monaco, whose bindings are shared by all the editors on a page.
 */
export function useShortcuts(root: RefObject<HTMLElement | null>, wholePage: boolean, shortcuts: Shortcuts): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { target, key, ctrlKey, metaKey, altKey, shiftKey } = event;
    if (!(ctrlKey || metaKey) || altKey || !(target instanceof Element)) return;
    const owner = target.closest('[data-layout], dialog, a, form');
    if (owner ? owner !== root.current : !wholePage) return;
    if (key === 'Enter') shortcuts[shiftKey ? 'check' : 'run']();
    else if (key === 's') shortcuts.save();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, []);
}
