import { ArrowRight } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Document } from '@/app/reading/document';
import { metadataOf } from '@/app/reading/metadata';
import { MissingPage } from '@/app/reading/mistakes';
import { PageProse } from '@/app/reading/page-prose';
import { Pager } from '@/app/reading/pager';
import { services } from '@/app/services';
import { ButtonLink } from '@/app/ui/button';
import { Card } from '@/app/ui/card';
import { PageHeader, Stack } from '@/app/ui/page';
import styles from '../labs.module.css';
import { Outline } from '../outline';
import { LabProgress } from '../progress';

interface Props {
  params: Promise<{ lab: string }>;
}

const hrefOf = async ({ params }: Props): Promise<string> => `/labs/${(await params).lab}`;

export const generateMetadata = async (props: Props): Promise<Metadata> => metadataOf(await hrefOf(props));

export default async function LabPage(props: Props): Promise<ReactNode> {
  const href = await hrefOf(props);
  const { labs } = services().content.catalog;
  const lab = labs.find((candidate) => candidate.href === href);
  if (!lab) return <MissingPage href={href} />;
  const [first] = lab.exercises;

  const side = (
    <Card className={styles.side}>
      <Stack>
        <h2>Exercises</h2>
        <LabProgress hrefs={lab.exercises.map((exercise) => exercise.href)} />
        <Outline lab={lab} />
      </Stack>
    </Card>
  );
  return (
    <Document side={side}>
      <PageHeader
        title={lab.title}
        summary={lab.summary}
        crumbs={[{ title: 'Labs', href: '/labs' }]}
        actions={
          first && (
            <ButtonLink href={first.href} variant="primary">
              Start the first exercise <ArrowRight />
            </ButtonLink>
          )
        }
      />
      <PageProse page={lab} />
      <Pager sequence={labs.flatMap((each) => [each, ...each.exercises])} href={href} />
    </Document>
  );
}
