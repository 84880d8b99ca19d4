import type { ReactNode } from 'react';
import { Card, CardGrid, CardLink } from '@/app/ui/card';
import type { Lab } from '@/server/content/model';
import styles from './labs.module.css';
import { LabProgress } from './progress';

export function LabCards({ labs }: { labs: Lab[] }): ReactNode {
  return (
    <CardGrid>
      {labs.map((lab, index) => (
        <Card key={lab.id} className={styles.card}>
          <span className={styles.number}>Lab {index + 1}</span>
          <h3>
            <CardLink href={lab.href}>{lab.title}</CardLink>
          </h3>
          <p>{lab.summary}</p>
          <LabProgress hrefs={lab.exercises.map(({ href }) => href)} />
        </Card>
      ))}
    </CardGrid>
  );
}
