'use client';

import { Lightbulb } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import styles from './hints.module.css';

export function Hints({ hints }: { hints: ReactNode[] }): ReactNode {
  const [shown, setShown] = useState(0);
  const newest = useRef<HTMLDivElement>(null);
  // So that a screen reader reads the hint, and the keyboard is not lost when the button goes.
  useEffect(() => newest.current?.focus(), [shown]);

  return (
    <div className={styles.hints}>
      {hints.slice(0, shown).map((hint, index) => (
        <div
          key={index}
          ref={index === shown - 1 ? newest : undefined}
          role="note"
          tabIndex={-1}
          className={styles.hint}
        >
          <strong>
            Hint {index + 1} of {hints.length}
          </strong>
          {hint}
        </div>
      ))}
      {shown < hints.length && (
        <Button onClick={() => setShown(shown + 1)}>
          <Lightbulb />
          {shown === 0 ? 'Show a hint' : 'Show the next hint'}
          <span className={styles.count}>{hints.length - shown} left</span>
        </Button>
      )}
    </div>
  );
}
