import type { ReactNode } from 'react';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';
import { ProblemCard } from './problem-card';
import type { Findings } from './runner';

const MAX_SHOWN = 25;

export function ProblemList({ source, problems }: Findings): ReactNode {
  const session = useWorkbench();
  const current = useObserved(session.draft.source);
  return problems.slice(0, MAX_SHOWN).map((problem, index) => {
    const { location, fix } = problem;
    // A fix names a line and a column, which mean nothing once its file has changed.
    const fits = fix && !session.readOnly && current.files[fix.location.file] === source.files[fix.location.file];
    return (
      <ProblemCard
        key={index}
        problem={problem}
        line={location && source.files[location.file]?.split('\n')[location.line - 1]}
        onFix={fits ? () => session.applyFix(fix) : undefined}
      />
    );
  });
}
