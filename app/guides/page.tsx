import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LinkCards } from '@/app/reading/link-cards';
import { services } from '@/app/services';
import { Page, PageHeader } from '@/app/ui/page';

export const metadata: Metadata = { title: 'Guides' };

export default function Guides(): ReactNode {
  return (
    <Page>
      <PageHeader title="Guides" summary="The ideas behind the recipes, to read from start to finish." />
      <LinkCards as="h2" pages={services().content.guides} />
    </Page>
  );
}
