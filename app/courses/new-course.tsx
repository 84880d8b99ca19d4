'use client';

import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { send } from '@/app/classroom/api/request';
import { FormPrompt } from '@/app/classroom/controls/actions';
import { Field, type Entered } from '@/app/classroom/controls/form';
import { coursePath } from '@/app/classroom/course-paths';
import { chosenLabs, LabChoices } from '@/app/classroom/course/lab-choices';
import type { LabOutline } from '@/server/courses/model';

export function NewCourse({ labs }: { labs: LabOutline[] }): ReactNode {
  const router = useRouter();
  async function create(entered: Entered): Promise<void> {
    const { id } = await send('POST /courses', {}, { title: entered('title'), labIds: chosenLabs(labs, entered) });
    router.push(coursePath(id));
    // For the header's list of courses.
    router.refresh();
  }
  return (
    <FormPrompt
      label={
        <>
          <Plus /> New course
        </>
      }
      button={{ variant: 'primary' }}
      title="New course"
      action="Create the course"
      onSubmit={create}
    >
      <Field
        name="title"
        label="Title"
        hint="With the term, if you will teach it again."
        autoComplete="off"
        data-autofocus
        required
      />
      <LabChoices labs={labs} ticked={labs} />
    </FormPrompt>
  );
}
