import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Document, OnThisPage } from '@/app/reading/document';
import { services } from '@/app/services';
import { Link } from '@/app/ui/link';
import { PageHeader, Stack } from '@/app/ui/page';
import { groupAnchor } from './group-anchor';
import styles from './reference.module.css';

export const metadata: Metadata = { title: 'Reference' };

const LISTS = [
  { name: 'Constants', href: '/reference/constants', summary: 'WIN_CLOSED, TIMEOUT_EVENT and the other named values.' },
  { name: 'Types', href: '/reference/types', summary: 'How to write a colour, a font, a size or a layout.' },
].map((list) => ({ ...list, group: 'Constants and types' }));

export default function ReferenceIndex(): ReactNode {
  const { entries } = services().content.reference;
  const forCheckers = entries.filter(({ module }) => module === 'guilab/check');
  const all = [...entries.filter((entry) => !forCheckers.includes(entry)), ...LISTS, ...forCheckers];
  const headings = [...new Set(all.map(({ group }) => group))].map((text) => ({
    id: groupAnchor(text),
    text,
    depth: 2,
  }));

  return (
    <Document side={<OnThisPage headings={headings} />}>
      <PageHeader
        title="Reference"
        summary="Every element, function and option of simplegui. The editor shows the same words when you point at a name."
      />
      {headings.map(({ id, text }) => (
        <Stack key={id} id={id}>
          <h2>{text}</h2>
          <dl className={styles.values}>
            {all
              .filter(({ group }) => group === text)
              .map(({ name, href, summary }) => (
                <div key={href}>
                  <dt translate="no">
                    <Link href={href}>{name}</Link>
                  </dt>
                  <dd>{summary}</dd>
                </div>
              ))}
          </dl>
        </Stack>
      ))}
    </Document>
  );
}
