import type { ReactNode } from 'react';

/** A window with a line of text and a button. app/icon.svg is the same drawing. */
export function Logo(): ReactNode {
  return (
    <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden>
      <rect x="1" y="2" width="22" height="20" rx="5" fill="var(--color-accent)" />
      <path d="M1 8.25h22M6 12.5h7" stroke="var(--color-page)" strokeWidth="1.5" strokeLinecap="round" />
      <rect x="12" y="15.25" width="7.5" height="3.5" rx="1.75" fill="light-dark(#f2b33d, #06211e)" />
    </svg>
  );
}
