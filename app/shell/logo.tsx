import type { ReactNode } from 'react';

/** One window in front of another. app/icon.svg is the same drawing. */
export function Logo(): ReactNode {
  return (
    <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden>
      <rect x="7" y="1.5" width="16" height="14" rx="3.5" fill="var(--color-spark)" />
      <rect
        x="0.75"
        y="5.75"
        width="18.5"
        height="17"
        rx="4.25"
        fill="var(--color-accent)"
        stroke="var(--color-page)"
        strokeWidth="1.5"
      />
      <path d="M1 11.5h18" stroke="var(--color-page)" strokeWidth="1.5" />
    </svg>
  );
}
