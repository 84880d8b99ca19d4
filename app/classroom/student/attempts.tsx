import { useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Select } from '@/app/ui/field';
import { Notice } from '@/app/ui/notice';
import { Stack } from '@/app/ui/page';
import { SessionContext, useWorkbench } from '@/app/workbench/session';
import { sameSource } from '@/app/workbench/source';
import type { Submission } from '@/server/submissions/model';
import { ReadFailure } from '../controls/connection';
import { ResultDetails } from '../scores/results';
import { useSubmission, VERDICTS, verdictSentence } from '../scores/submission';
import { timeText } from '../times';
import { useCoursework } from './coursework';
import styles from './student.module.css';

export function Attempts({ onRestored }: { onRestored(): void }): ReactNode {
  const session = useWorkbench();
  const { courseId, attempts = [], latest } = useCoursework();
  const [chosen, setChosen] = useState(latest?.id);
  const { data: submission, error } = useSubmission(courseId, chosen);

  function restore({ source, attempt }: Submission): void {
    session.replace(source, `Before going back to attempt ${attempt}`, `This is the code of attempt ${attempt}.`);
    onRestored();
  }

  return (
    <Stack>
      <div className={styles.chooser}>
        <Select label="Attempt" hideLabel value={chosen} onChange={(event) => setChosen(event.target.value)}>
          {attempts.map(({ id, attempt, verdict, submittedAt, late }) => (
            <option key={id} value={id}>
              {`Attempt ${attempt} · ${VERDICTS[verdict].name} · ${timeText(submittedAt)}${late ? ' · late' : ''}`}
            </option>
          ))}
        </Select>
        {submission && !sameSource(submission.source, session.draft.source.get()) && (
          <Button onClick={() => restore(submission)}>Go back to this code</Button>
        )}
      </div>
      <ReadFailure error={error} />
      {submission && <Notice tone={VERDICTS[submission.verdict].tone} title={verdictSentence(submission)} />}
      {/* Outside the session, a line number is no link into the editor, whose code may have changed since. */}
      <SessionContext value={null}>
        {submission?.results && <ResultDetails results={submission.results} assets={session.program.assets} />}
      </SessionContext>
    </Stack>
  );
}
