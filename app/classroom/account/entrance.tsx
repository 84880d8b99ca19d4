import type { ReactNode } from 'react';
import styles from './entrance.module.css';

interface EntranceProps {
  title: string;
  summary?: ReactNode;
  /** Another way in, under the form. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A form in the shape of a window on the desktop. */
export function Entrance({ title, summary, footer, children }: EntranceProps): ReactNode {
  return (
    <div className={styles.desktop}>
      <div className={styles.window}>
        <div className={styles.body}>
          <div className={styles.titles}>
            <h1>{title}</h1>
            {summary && <p>{summary}</p>}
          </div>
          {children}
        </div>
        {footer && <div className={styles.footer}>{footer}</div>}
      </div>
    </div>
  );
}
