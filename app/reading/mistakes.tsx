import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { services } from '@/app/services';
import { Notice } from '@/app/ui/notice';
import { Page, PageHeader, Stack } from '@/app/ui/page';
import type { ContentProblem } from '@/server/content/model';

export function Mistakes({ problems }: { problems: ContentProblem[] }): ReactNode {
  return (
    <Notice tone="danger" title="This page has a mistake for its author to mend">
      <Stack>
        {problems.map((problem, index) => (
          <p key={index}>{services().content.describe(problem)}</p>
        ))}
      </Stack>
    </Notice>
  );
}

/** Stands in for a page that did not load, and says why. Where no page was meant to be, it is a 404. */
export function MissingPage({ href }: { href: string }): ReactNode {
  const problems = services().content.problemsAt(href);
  if (problems.length === 0) notFound();
  return (
    <Page width="prose">
      <PageHeader title="This page cannot be shown" summary="The rest of the site is not affected." />
      <Mistakes problems={problems} />
    </Page>
  );
}
