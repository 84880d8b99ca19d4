import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { metadataOf } from '@/app/reading/metadata';
import { MissingPage } from '@/app/reading/mistakes';
import { PageProse } from '@/app/reading/page-prose';
import { Pager } from '@/app/reading/pager';
import { WorkbenchPage } from '@/app/reading/workbench-page';
import { NameLinks } from '@/app/reference/name-links';
import { services } from '@/app/services';
import { PageHeader } from '@/app/ui/page';

interface Props {
  params: Promise<{ recipe: string }>;
}

const hrefOf = async ({ params }: Props): Promise<string> => `/recipes/${(await params).recipe}`;

export const generateMetadata = async (props: Props): Promise<Metadata> => metadataOf(await hrefOf(props));

export default async function RecipePage(props: Props): Promise<ReactNode> {
  const href = await hrefOf(props);
  const { chapters } = services().content.catalog;
  const recipes = chapters.flatMap((chapter) => chapter.recipes);
  const recipe = recipes.find((candidate) => candidate.href === href);
  const chapter = chapters.find(({ id }) => id === recipe?.chapterId);
  if (!recipe || !chapter) return <MissingPage href={href} />;

  return (
    <WorkbenchPage page={recipe}>
      <PageHeader
        compact
        title={recipe.title}
        summary={recipe.summary}
        crumbs={[{ title: 'Cookbook', href: '/recipes' }, chapter]}
      />
      <PageProse page={recipe} />
      <NameLinks title="In the reference" names={services().content.uses(recipe)} />
      <Pager sequence={recipes} href={href} />
    </WorkbenchPage>
  );
}
