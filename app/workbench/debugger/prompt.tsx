import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import styles from './debugger.module.css';

interface PromptProps {
  label: string;
  placeholder: string;
  action: string;
  /** Earlier entries, oldest first, for the arrow keys. */
  history?: string[];
  onEnter(code: string): void;
}

/** One line of code, at the foot of a debugger's tab. */
export function Prompt({ label, placeholder, action, history = [], onEnter }: PromptProps): ReactNode {
  const [code, setCode] = useState('');
  const [stepsBack, setStepsBack] = useState(0);

  function recall(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step || stepsBack + step < 0 || stepsBack + step > history.length) return;
    event.preventDefault();
    setStepsBack(stepsBack + step);
    setCode(history[history.length - stepsBack - step] ?? '');
  }

  return (
    <form
      className={styles.prompt}
      onSubmit={(event) => {
        event.preventDefault();
        if (code.trim()) onEnter(code.trim());
        setCode('');
        setStepsBack(0);
      }}
    >
      <input
        aria-label={label}
        placeholder={placeholder}
        value={code}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        translate="no"
        onChange={(event) => setCode(event.target.value)}
        onKeyDown={recall}
      />
      <Button type="submit" variant="ghost" size="small">
        {action}
      </Button>
    </form>
  );
}
