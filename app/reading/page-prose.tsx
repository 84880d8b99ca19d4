import type { ReactNode } from 'react';
import { Prose } from '@/app/prose/prose';
import { services } from '@/app/services';
import type { ContentPage } from '@/server/content/model';
import { Mistakes } from './mistakes';

/** The text of a page, under a list of its mistakes if it has any. */
export async function PageProse({ page, example }: { page: ContentPage; example?: ReactNode }): Promise<ReactNode> {
  const { nodes, problems } = await services().content.prose(page);
  return (
    <>
      {problems.length > 0 && <Mistakes problems={problems} />}
      {nodes.length > 0 && <Prose nodes={nodes} href={page.href} example={example} />}
    </>
  );
}
