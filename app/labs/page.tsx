import { ArrowRight } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { services } from '@/app/services';
import { ButtonLink } from '@/app/ui/button';
import { Card } from '@/app/ui/card';
import { Link } from '@/app/ui/link';
import { Page, PageHeader, Stack } from '@/app/ui/page';
import styles from './labs.module.css';
import { Outline } from './outline';

export const metadata: Metadata = { title: 'Labs' };

export default function Labs(): ReactNode {
  return (
    <Page>
      <PageHeader
        title="Labs"
        summary="Write programs of your own, one small step at a time. Check tries your window as a person would, and tells you what it saw."
      />
      <Stack>
        {services().content.catalog.labs.map((lab, index) => (
          <Card key={lab.id} className={styles.lab}>
            <Stack className={styles.about}>
              <span className={styles.number}>Lab {index + 1}</span>
              <h2>
                <Link href={lab.href}>{lab.title}</Link>
              </h2>
              <p>{lab.summary}</p>
              <ButtonLink href={lab.href} variant={index === 0 ? 'primary' : 'secondary'}>
                Open lab {index + 1} <ArrowRight />
              </ButtonLink>
            </Stack>
            <Outline lab={lab} />
          </Card>
        ))}
      </Stack>
    </Page>
  );
}
