import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { DeadEnd } from './shell/dead-end';
import { ButtonLink } from './ui/button';

export const metadata: Metadata = { title: 'Page not found' };

export default function NotFound(): ReactNode {
  const actions = (
    <>
      <ButtonLink href="/labs">See the labs</ButtonLink>
      <ButtonLink href="/recipes" variant="primary">
        Browse the cookbook
      </ButtonLink>
    </>
  );
  return (
    <DeadEnd caption="404" title="There is no page here" actions={actions}>
      The address may be mistyped, or the page may have been renamed. Search can find it by its title.
    </DeadEnd>
  );
}
