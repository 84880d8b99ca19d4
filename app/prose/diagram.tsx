import type { ReactNode } from 'react';
import styles from './diagram.module.css';

export function Diagram({ svg, title }: { svg: string; title: string }): ReactNode {
  return (
    <figure className={styles.diagram}>
      <svg className={styles.definitions} aria-hidden>
        <marker
          id="diagram-arrow"
          viewBox="0 0 10 10"
          refX="8"
          refY="5"
          markerWidth="6"
          markerHeight="6"
          orient="auto-start-reverse"
        >
          <path d="M0 0 10 5 0 10z" />
        </marker>
      </svg>
      <div role="img" aria-label={title} dangerouslySetInnerHTML={{ __html: svg }} />
      <figcaption aria-hidden>{title}</figcaption>
    </figure>
  );
}
