import type { ReactNode } from 'react';
import type { LabOutline } from '@/server/courses/model';
import { Choice, Choices, type Entered } from '../controls/form';
import { count } from '../wording';

export const labSize = ({ exercises, checkpoints }: LabOutline): string =>
  `${count(exercises.length, 'exercise')}, ${count(checkpoints.length, 'checkpoint')}`;

export const chosenLabs = (labs: LabOutline[], entered: Entered): string[] =>
  labs.map(({ id }) => id).filter((id) => entered(`lab:${id}`));

export function LabChoices({ labs, ticked }: { labs: LabOutline[]; ticked: LabOutline[] }): ReactNode {
  return (
    <Choices legend="Labs">
      {labs.map((lab) => (
        <Choice
          key={lab.id}
          type="checkbox"
          name={`lab:${lab.id}`}
          defaultChecked={ticked.some(({ id }) => id === lab.id)}
          label={lab.title}
          hint={labSize(lab)}
        />
      ))}
    </Choices>
  );
}
