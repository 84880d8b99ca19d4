'use client';

import { useRouter } from 'next/navigation';
import { useRef, useState, type ReactNode } from 'react';
import { asApiError, send } from '@/app/classroom/api/request';
import { Form, LongField, type Entered } from '@/app/classroom/controls/form';
import { Columns, Section } from '@/app/classroom/controls/section';
import { showToast } from '@/app/classroom/controls/toast';
import { coursePath, studentCrumbs } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { count } from '@/app/classroom/wording';
import { Button } from '@/app/ui/button';
import { TextField } from '@/app/ui/field';
import { Notice } from '@/app/ui/notice';
import { Page, PageHeader } from '@/app/ui/page';
import { useHydrated } from '@/app/ui/use-hydrated';
import { CLASSROOM_LIMITS } from '@/server/classroom-limits';
import type { RosterPreview, RosterUpload } from '@/server/rosters/model';
import { Changes } from './changes';
import { ColumnChoices } from './column-choices';

/** The server gets the bytes as they are: it is the one that knows the encodings and formats. */
function contentOf(file: File): Promise<RosterUpload['content']> {
  const { rosterBytes } = CLASSROOM_LIMITS;
  if (file.size > rosterBytes)
    throw new Error(`${file.name} is too large for a roster, which can have ${rosterBytes / 1e6} MB.`);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ base64: String(reader.result).split('base64,')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

export function RosterImport(): ReactNode {
  const { courseId } = useCourse();
  const router = useRouter();
  const hydrated = useHydrated();
  const [read, setRead] = useState<{ upload: RosterUpload; preview: RosterPreview } | null>(null);
  const [failure, setFailure] = useState('');
  const turn = useRef(0);

  async function preview(upload: RosterUpload): Promise<void> {
    const mine = ++turn.current;
    setFailure('');
    const answer = await send('POST /courses/:courseId/roster/preview', { courseId }, upload);
    if (mine === turn.current) setRead({ upload, preview: answer });
  }
  const report = (error: unknown): void => setFailure(asApiError(error).message);
  const previewFile = async (file: File): Promise<void> => preview({ content: await contentOf(file) });

  async function apply(entered: Entered): Promise<void> {
    if (read?.preview.kind !== 'ready') return;
    const request = {
      ...read.upload,
      fingerprint: read.preview.fingerprint,
      dropMissing: entered('dropMissing') !== '',
    };
    const { added, updated, missing } = await send('POST /courses/:courseId/roster/apply', { courseId }, request).catch(
      async (error: unknown) => {
        if (asApiError(error).code !== 'conflict') throw error;
        await preview(read.upload);
        throw new Error(
          'The roster changed while you were reading. Nothing was imported: the preview above is now up to date.',
        );
      },
    );
    const dropped = request.dropMissing ? `, ${missing.length} dropped` : '';
    showToast({
      text: `Roster imported: ${count(added.length, 'student')} added, ${updated.length} updated${dropped}.`,
    });
    router.push(coursePath(courseId, 'students'));
  }

  return (
    <Page>
      <PageHeader
        compact
        crumbs={studentCrumbs(courseId)}
        title="Import a roster"
        summary="You see the changes before any is made. Importing again updates the list, and never deletes work."
        actions={read && <Button onClick={() => setRead(null)}>Use another roster</Button>}
      />
      {failure && (
        <Notice tone="danger" role="alert">
          {failure}
        </Notice>
      )}
      <div hidden={read !== null}>
        <Columns>
          <Section
            boxed
            title="Upload a file"
            summary="An export from Canvas, Moodle or Blackboard, or any sheet with names and IDs or emails: CSV, tab-separated or .xlsx."
          >
            <TextField
              type="file"
              label="Roster file"
              disabled={!hydrated}
              onChange={({ target }) => {
                const file = target.files?.[0];
                // Emptied afterwards, so that the same file can be chosen again once it is mended.
                if (file)
                  void previewFile(file)
                    .catch(report)
                    .finally(() => (target.value = ''));
              }}
            />
          </Section>
          <Section boxed title="Or paste" summary="Copy the rows from a spreadsheet, with their headings.">
            <Form action="Preview" onSubmit={(entered) => preview({ content: { text: entered('roster') } })}>
              <LongField
                name="roster"
                label="Roster rows"
                rows={7}
                wrap="off"
                spellCheck={false}
                placeholder={'Name,ID,Email\nSample Student 1,00123,student1@example.edu'}
                required
              />
            </Form>
          </Section>
        </Columns>
      </div>
      {read && (
        <ColumnChoices
          preview={read.preview}
          onChange={(layout) => preview({ ...read.upload, layout }).catch(report)}
        />
      )}
      {read?.preview.kind === 'ready' && <Changes changes={read.preview.changes} onApply={apply} />}
    </Page>
  );
}
