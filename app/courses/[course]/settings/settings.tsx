'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { send } from '@/app/classroom/api/request';
import { refreshQueries } from '@/app/classroom/api/use-query';
import { ActionButton, FormPrompt } from '@/app/classroom/controls/actions';
import { Field, Form, type Entered } from '@/app/classroom/controls/form';
import { Section } from '@/app/classroom/controls/section';
import { showToast } from '@/app/classroom/controls/toast';
import { useCourse } from '@/app/classroom/course/course-frame';
import { JoinCode } from '@/app/classroom/course/join-code';
import { Page, PageHeader } from '@/app/ui/page';
import type { CourseChange } from '@/server/courses/model';
import styles from '../pages.module.css';
import { StaffList } from './staff-list';

export function Settings(): ReactNode {
  const { courseId, title, joinOpen } = useCourse();
  const router = useRouter();
  const change = (input: CourseChange): Promise<unknown> => send('PATCH /courses/:courseId', { courseId }, input);

  async function rename(entered: Entered): Promise<void> {
    await change({ title: entered('title') });
    showToast({ text: 'The title is saved.' });
    router.refresh();
    await refreshQueries();
  }

  return (
    <Page>
      <PageHeader compact title="Settings" />
      <div className={styles.withSide}>
        <div>
          <StaffList />
          <Section boxed title="Course">
            <Form action="Save the title" onSubmit={rename}>
              <Field name="title" label="Title" defaultValue={title} autoComplete="off" required />
            </Form>
          </Section>
        </div>
        <JoinCode>
          <ActionButton size="small" onPress={() => change({ joinOpen: !joinOpen })}>
            Switch it {joinOpen ? 'off' : 'on'}
          </ActionButton>
          <FormPrompt
            label="Replace it"
            button={{ size: 'small' }}
            title="Replace the course code?"
            action="Replace the code"
            onSubmit={() => change({ newJoinCode: true })}
          >
            <p>The old code stops working. Students who have joined stay.</p>
          </FormPrompt>
        </JoinCode>
      </div>
    </Page>
  );
}
