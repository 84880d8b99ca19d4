import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PageProse } from '@/app/reading/page-prose';
import { services } from '@/app/services';
import { Page, PageHeader } from '@/app/ui/page';
import { Gallery, type GalleryChapter } from './gallery';

export const metadata: Metadata = { title: 'Cookbook' };

export default function Cookbook(): ReactNode {
  const { content, assets } = services();
  const chapters = content.catalog.chapters
    .filter(({ recipes }) => recipes.length > 0)
    .map((chapter): GalleryChapter => ({
      id: chapter.id,
      title: chapter.title,
      summary: chapter.summary,
      introduction: <PageProse page={chapter} />,
      recipes: chapter.recipes.map((recipe) => {
        const { href, title, summary } = recipe;
        return { href, title, summary, uses: content.uses(recipe).map(({ name }) => name) };
      }),
    }));
  const used = new Set(chapters.flatMap(({ recipes }) => recipes.flatMap(({ uses }) => uses)));
  const elements = content.reference.entries
    .filter(({ isElement, name }) => isElement && used.has(name))
    .map(({ name }) => name);

  return (
    <Page>
      <PageHeader
        title="Cookbook"
        summary="Small, complete programs. Run one, read why it works, then make it your own."
      />
      <Gallery chapters={chapters} elements={elements.sort()} assets={assets} />
    </Page>
  );
}
