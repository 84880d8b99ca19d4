import type { ReactNode } from 'react';
import { CheckList } from '@/app/workbench/checks/check-results';
import type { Assets } from '@/app/workbench/program';
import { ProblemCard } from '@/app/workbench/run/problem-card';
import type { Results } from '@/server/submissions/model';
import { Remark } from '../controls/section';
import { count } from '../wording';

function HiddenChecks({
  hidden: { passed, total, checks },
  assets,
}: {
  hidden: NonNullable<Results['hidden']>;
  assets: Assets;
}): ReactNode {
  return (
    <>
      <Remark>
        {passed} of {count(total, 'hidden check')} passed.{' '}
        {!checks &&
          passed < total &&
          'They try other inputs than Check does. Does your program work for any input that the task allows?'}
      </Remark>
      {checks && <CheckList results={checks} assets={assets} />}
    </>
  );
}

/** The reasons for the server's verdict. */
export function ResultDetails({
  results: { problems, checks, hidden },
  assets,
}: {
  results: Results;
  assets: Assets;
}): ReactNode {
  return (
    <>
      {problems.map((problem, index) => (
        <ProblemCard key={index} problem={problem} />
      ))}
      <CheckList results={checks} assets={assets} />
      {hidden && <HiddenChecks hidden={hidden} assets={assets} />}
    </>
  );
}
