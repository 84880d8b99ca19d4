'use client';

import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { IconButton } from './button';
import { classNames } from './class-names';
import styles from './dialog.module.css';

interface DialogProps {
  open: boolean;
  /** Called for Escape, the close button and a click outside. */
  onClose(): void;
  title: string;
  /** Leaves out the heading and the padding. */
  bare?: boolean;
  /** Buttons for the bottom right corner. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A modal dialog. Its content exists only while it is open; `data-autofocus` marks what gets the keyboard first. */
export function Dialog({ open, onClose, title, bare, actions, className, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    const dialog = ref.current;
    if (!dialog || dialog.open === open) return;
    if (!open) return dialog.close();
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  }, [open]);

  return (
    <dialog
      ref={ref}
      className={classNames(styles.dialog, className)}
      aria-labelledby={titleId}
      onClose={(event) => open && event.target === ref.current && !event.currentTarget.open && onClose()}
      onMouseDown={(event) => event.target === ref.current && onClose()}
    >
      {open && (
        <div className={bare ? undefined : styles.content}>
          <div className={bare ? 'visually-hidden' : styles.heading}>
            <h2 id={titleId}>{title}</h2>
            {!bare && (
              <IconButton label="Close" size="small" onClick={onClose}>
                <X />
              </IconButton>
            )}
          </div>
          {children}
          {actions && <div className={styles.actions}>{actions}</div>}
        </div>
      )}
    </dialog>
  );
}
