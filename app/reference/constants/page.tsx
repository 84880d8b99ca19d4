import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { services } from '@/app/services';
import { Page, PageHeader } from '@/app/ui/page';
import { Values } from '../values';

export const metadata: Metadata = { title: 'Constants' };

export default function Constants(): ReactNode {
  return (
    <Page width="prose">
      <PageHeader
        title="Constants"
        summary="Named values, written as sg.WIN_CLOSED. Use the name rather than the value, so that a reader knows what you mean."
        crumbs={[{ title: 'Reference', href: '/reference' }]}
      />
      <Values values={services().content.reference.constants} />
    </Page>
  );
}
