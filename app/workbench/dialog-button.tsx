import { useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import styles from './toolbar.module.css';

interface DialogButtonProps {
  icon: ReactNode;
  label: string;
  title: string;
  /** Room for a diff. */
  wide?: boolean;
  children(close: () => void): ReactNode;
}

/** A quiet toolbar button that opens a dialog. */
export function DialogButton({ icon, label, title, wide, children }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button variant="ghost" size="small" title={title} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {icon}
        <span className={styles.optional}>{label}</span>
      </Button>
      <Dialog open={open} onClose={close} title={title} className={wide ? styles.wideDialog : styles.dialog}>
        {children(close)}
      </Dialog>
    </>
  );
}
