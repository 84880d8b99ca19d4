import type { ReactNode } from 'react';
import styles from './dead-end.module.css';

/** A message in the shape of a popup on an empty desktop, for when there is no page to show. */
export function DeadEnd({
  caption,
  title,
  actions,
  children,
}: {
  caption: string;
  title: string;
  actions: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.desktop}>
      <div className={styles.window}>
        <p className={styles.caption}>{caption}</p>
        <div className={styles.body}>
          <h1>{title}</h1>
          <p>{children}</p>
          <div className={styles.actions}>{actions}</div>
        </div>
      </div>
    </div>
  );
}
