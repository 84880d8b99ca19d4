import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Document, OnThisPage } from '@/app/reading/document';
import { metadataOf } from '@/app/reading/metadata';
import { MissingPage } from '@/app/reading/mistakes';
import { PageProse } from '@/app/reading/page-prose';
import { Pager } from '@/app/reading/pager';
import { services } from '@/app/services';
import { PageHeader } from '@/app/ui/page';

interface Props {
  params: Promise<{ guide: string }>;
}

const hrefOf = async ({ params }: Props): Promise<string> => `/guides/${(await params).guide}`;

export const generateMetadata = async (props: Props): Promise<Metadata> => metadataOf(await hrefOf(props));

export default async function GuidePage(props: Props): Promise<ReactNode> {
  const href = await hrefOf(props);
  const { content } = services();
  const guide = content.guides.find((candidate) => candidate.href === href);
  if (!guide) return <MissingPage href={href} />;

  return (
    <Document side={<OnThisPage headings={(await content.prose(guide)).headings} />}>
      <PageHeader title={guide.title} summary={guide.summary} crumbs={[{ title: 'Guides', href: '/guides' }]} />
      <PageProse page={guide} />
      <Pager sequence={content.guides} href={href} />
    </Document>
  );
}
