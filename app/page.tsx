import type { ReactNode } from 'react';
import { Page, PageHeader } from './ui/page';

export default function Home(): ReactNode {
  return (
    <Page>
      <PageHeader title="Learn to build windows, buttons and all" />
    </Page>
  );
}
