import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { services } from '@/app/services';
import { Page, PageHeader } from '@/app/ui/page';
import { Values } from '../values';

export const metadata: Metadata = { title: 'Types' };

export default function Types(): ReactNode {
  return (
    <Page width="prose">
      <PageHeader
        title="Types"
        summary="The shapes of the values that options take and that functions give back."
        crumbs={[{ title: 'Reference', href: '/reference' }]}
      />
      <Values values={services().content.reference.types} />
    </Page>
  );
}
