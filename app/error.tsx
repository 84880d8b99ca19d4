'use client';

import type { ReactNode } from 'react';
import { DeadEnd } from './shell/dead-end';
import { Button } from './ui/button';

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  // A whole reload also mends the usual cause: the server was upgraded while the page was open.
  const actions = (
    <Button variant="primary" onClick={() => location.reload()}>
      Try again
    </Button>
  );
  return (
    <DeadEnd
      caption={error.digest ? `Error ${error.digest}` : 'Error'}
      title="This page did not load"
      actions={actions}
    >
      The fault is ours, and your drafts are still saved in this browser. If it happens again, tell your tutor.
    </DeadEnd>
  );
}
