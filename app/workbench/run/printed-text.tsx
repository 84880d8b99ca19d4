import type { ReactNode } from 'react';
import type { Printed } from './output-log';
import styles from './output.module.css';

export function PrintedText({ chunks, trimmed }: Printed): ReactNode {
  if (chunks.length === 0) return null;
  return (
    <>
      {trimmed && <p className={styles.remark}>The program printed a great deal. Only the end is kept.</p>}
      <pre className={styles.printed} translate="no">
        {chunks.map(({ id, stream, text }) => (
          <span key={id} className={stream === 'err' ? styles.err : undefined}>
            {text}
          </span>
        ))}
      </pre>
    </>
  );
}
