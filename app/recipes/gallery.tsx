'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Select } from '@/app/ui/field';
import { Empty, Stack } from '@/app/ui/page';
import type { Assets } from '@/app/workbench/program';
import styles from './gallery.module.css';
import { RecipeCards, type RecipeCard } from './recipe-cards';

export interface GalleryChapter {
  id: string;
  title: string;
  summary: string;
  introduction: ReactNode;
  recipes: (RecipeCard & { uses: string[] })[];
}

interface GalleryProps {
  chapters: GalleryChapter[];
  /** What the list of elements offers. The address may name anything else that a recipe uses. */
  elements: string[];
  assets: Assets;
}

/** The filters live in the address, so that Back and a shared link keep them. */
function filterBy(filters: { chapter: string; element: string }): void {
  const query = new URLSearchParams(Object.entries(filters).filter(([, value]) => value !== '')).toString();
  history.replaceState(null, '', query ? `?${query}` : location.pathname);
}

export function Gallery({ chapters, elements, assets }: GalleryProps): ReactNode {
  const query = useSearchParams();
  const chapter = query.get('chapter') ?? '';
  const element = query.get('element') ?? '';
  const shown = chapters
    .filter(({ id }) => chapter === '' || id === chapter)
    .map((each) => ({ ...each, recipes: each.recipes.filter(({ uses }) => element === '' || uses.includes(element)) }))
    .filter(({ recipes }) => recipes.length > 0);
  const count = shown.flatMap(({ recipes }) => recipes).length;

  return (
    <>
      <div className={styles.filters}>
        <div role="group" aria-label="Chapter" className={styles.chips}>
          {[{ id: '', title: 'All' }, ...chapters].map(({ id, title }) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === chapter}
              onClick={() => filterBy({ chapter: id, element })}
            >
              {title}
            </button>
          ))}
        </div>
        <Select
          hideLabel
          label="Element"
          value={element}
          onChange={(event) => filterBy({ chapter, element: event.target.value })}
        >
          <option value="">Any element</option>
          {[...new Set([...elements, element])].filter(Boolean).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
        <p role="status" className="visually-hidden">
          {count === 1 ? '1 recipe' : `${count} recipes`}
        </p>
      </div>
      {shown.map(({ id, title, summary, introduction, recipes }) => (
        <Stack key={id} id={id} className={styles.chapter}>
          <div>
            <h2>{title}</h2>
            <p>{summary}</p>
          </div>
          {introduction}
          <RecipeCards recipes={recipes} assets={assets} />
        </Stack>
      ))}
      {count === 0 && (
        <Empty title="No recipe matches these filters">
          <Button onClick={() => filterBy({ chapter: '', element: '' })}>Show all recipes</Button>
        </Empty>
      )}
    </>
  );
}
