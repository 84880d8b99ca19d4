import type { ReactNode } from 'react';
import type { Tone } from '@/app/ui/badge';
import styles from './student.module.css';

interface StripProps {
  tone: Tone;
  icon: ReactNode;
  /** For the far end. */
  actions?: ReactNode;
  children: ReactNode;
}

/** One line of news across the top of a workbench or a page. */
export function Strip({ tone, icon, actions, children }: StripProps): ReactNode {
  return (
    <div className={styles.strip} data-tone={tone}>
      <div className={styles.news}>
        {icon}
        <div>{children}</div>
      </div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}
