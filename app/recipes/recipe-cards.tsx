import type { ReactNode } from 'react';
import { Card, CardGrid, CardLink } from '@/app/ui/card';
import type { Assets } from '@/app/workbench/program';
import styles from './gallery.module.css';
import { Picture } from './picture';

export interface RecipeCard {
  href: string;
  title: string;
  summary: string;
}

export function RecipeCards({ recipes, assets }: { recipes: RecipeCard[]; assets: Assets }): ReactNode {
  return (
    <CardGrid>
      {recipes.map(({ href, title, summary }) => (
        <Card key={href} className={styles.card}>
          <Picture href={href} assets={assets} />
          <h3>
            <CardLink href={href}>{title}</CardLink>
          </h3>
          <p>{summary}</p>
        </Card>
      ))}
    </CardGrid>
  );
}
