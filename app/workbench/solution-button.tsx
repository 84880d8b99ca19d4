'use client';

import { GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { DialogButton } from './dialog-button';
import { lazy } from './lazy';
import { useWorkbench } from './session';
import { useObserved } from './use-observed';

const SourceDiff = lazy('The comparison', async () => (await import('./editor/source-diff')).SourceDiff);

/** For the `actions` slot. The solution opens beside the student's code and never takes its place. */
export function SolutionButton({ solution }: { solution: Source }): ReactNode {
  const { draft, program } = useWorkbench();
  const source = useObserved(draft.source);
  return (
    <DialogButton icon={<GitCompareArrows />} label="Solution" title="Your code beside a solution" wide>
      {() => (
        <SourceDiff
          before={{ label: 'Your code', source }}
          after={{ label: 'A solution', source: solution }}
          assets={program.assets}
        />
      )}
    </DialogButton>
  );
}
