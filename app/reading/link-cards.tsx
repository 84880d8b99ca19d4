import type { ReactNode } from 'react';
import { Card, CardGrid, CardLink } from '@/app/ui/card';
import { classNames } from '@/app/ui/class-names';
import styles from './link-cards.module.css';

interface LinkCardsProps {
  pages: { href: string; title: string; summary: ReactNode }[];
  /** The heading that each title is. */
  as?: 'h2' | 'h3';
  compact?: boolean;
}

export function LinkCards({ pages, as: Title = 'h3', compact }: LinkCardsProps): ReactNode {
  return (
    <CardGrid className={classNames(styles.cards, compact && styles.compact)}>
      {pages.map(({ href, title, summary }) => (
        <Card key={href}>
          <Title>
            <CardLink href={href}>{title}</CardLink>
          </Title>
          <p>{summary}</p>
        </Card>
      ))}
    </CardGrid>
  );
}
