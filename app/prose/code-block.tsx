import type { ReactNode } from 'react';
import styles from './code-block.module.css';
import { CopyButton } from './copy-button';

/** `html` comes from the server's highlighter, which has escaped the code. */
export function CodeBlock({ html, title }: { html: string; title?: string }): ReactNode {
  return (
    <figure className={styles.block} translate="no">
      {title && <figcaption>{title}</figcaption>}
      <CopyButton />
      <div dangerouslySetInnerHTML={{ __html: html }} />
    </figure>
  );
}
