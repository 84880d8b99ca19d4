import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LinkCards } from '@/app/reading/link-cards';
import { services } from '@/app/services';
import { Page, PageHeader, Stack } from '@/app/ui/page';

export const metadata: Metadata = { title: 'Cookbook' };

export default function Cookbook(): ReactNode {
  return (
    <Page>
      <PageHeader title="Cookbook" summary="Small, complete programs. Run one, read why it works, then change it." />
      {services().content.catalog.chapters.map((chapter) => (
        <Stack key={chapter.id} id={chapter.id}>
          <h2>{chapter.title}</h2>
          <LinkCards compact pages={chapter.recipes} />
        </Stack>
      ))}
    </Page>
  );
}
