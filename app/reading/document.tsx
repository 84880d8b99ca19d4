import type { ReactNode } from 'react';
import { Page } from '@/app/ui/page';
import type { Heading } from '@/server/content/prose/nodes';
import styles from './document.module.css';

/** A page for reading, with room at its side for a list of what it holds. */
export function Document({ side, children }: { side: ReactNode; children: ReactNode }): ReactNode {
  return (
    <Page>
      <div className={styles.columns}>
        <article className={styles.article}>{children}</article>
        <div className={styles.side}>{side}</div>
      </div>
    </Page>
  );
}

export function OnThisPage({ headings }: { headings: Heading[] }): ReactNode {
  const sections = headings.filter(({ depth }) => depth <= 3);
  if (sections.length < 2) return null;
  return (
    <nav aria-label="On this page" className={styles.contents}>
      <strong>On this page</strong>
      {sections.map(({ id, text, depth }) => (
        <a key={id} href={`#${id}`} data-depth={depth}>
          {text}
        </a>
      ))}
    </nav>
  );
}
