import type { ReactNode } from 'react';
import { Choice, Form, type Entered } from '@/app/classroom/controls/form';
import { Columns, Remark, Section } from '@/app/classroom/controls/section';
import { ShortList } from '@/app/classroom/controls/short-list';
import { detailsOf } from '@/app/classroom/roster/identity';
import { count } from '@/app/classroom/wording';
import { Badge } from '@/app/ui/badge';
import type { Identity, RosterChanges } from '@/server/rosters/model';

const FIELD_NAMES: Record<keyof Identity, string> = {
  name: 'Name',
  institutionId: 'ID',
  email: 'Email',
  section: 'Section',
};

function differences({ before, after }: RosterChanges['updated'][number]): string {
  const changed = (Object.keys(FIELD_NAMES) as (keyof Identity)[])
    .filter((field) => before[field] !== after[field])
    .map((field) => `${FIELD_NAMES[field]}: ${before[field] ?? 'none'} → ${after[field] ?? 'none'}`);
  return (
    [...(before.dropped ? ['Taken back into the course'] : []), ...changed].join(' · ') ||
    'Details that exports are matched by'
  );
}

const person = (key: string | number, name: string, details: string): ReactNode => (
  <li key={key}>
    <div>
      {name} <Remark>{details}</Remark>
    </div>
  </li>
);

export function Changes({
  changes,
  onApply,
}: {
  changes: RosterChanges;
  onApply(entered: Entered): Promise<void>;
}): ReactNode {
  const { added, updated, unchanged, missing, problems } = changes;
  const summary = `${added.length} to add, ${updated.length} to update, ${unchanged} unchanged, ${count(problems.length, 'row')} left out.`;
  return (
    <Section title="What will change" summary={<span role="status">{summary}</span>}>
      <Form wide action="Apply the changes" onSubmit={onApply}>
        {missing.length > 0 && (
          <Choice
            type="checkbox"
            name="dropMissing"
            label={`Drop the ${count(missing.length, 'student')} not in this roster`}
            hint={`${problems.length > 0 ? 'This includes anyone whose line could not be read. ' : ''}Their work is kept, and you can take them back.`}
          />
        )}
      </Form>
      <Columns>
        {problems.length > 0 && (
          <Section
            boxed
            title={`Left out (${problems.length})`}
            summary="Mend these lines and import again, now or later."
          >
            <ShortList items={problems}>
              {({ line, message }) => (
                <li key={`${line} ${message}`}>
                  <div>
                    <Badge tone="danger">Line {line}</Badge> {message}
                  </div>
                </li>
              )}
            </ShortList>
          </Section>
        )}
        {added.length > 0 && (
          <Section boxed title={`New (${added.length})`}>
            <ShortList items={added}>{(row) => person(row.line, row.name, detailsOf(row))}</ShortList>
          </Section>
        )}
        {updated.length > 0 && (
          <Section boxed title={`Updated (${updated.length})`}>
            <ShortList items={updated}>
              {(update) => person(update.before.id, update.before.name, differences(update))}
            </ShortList>
          </Section>
        )}
        {missing.length > 0 && (
          <Section
            boxed
            title={`Not in this roster (${missing.length})`}
            summary="They stay, unless you choose to drop them."
          >
            <ShortList items={missing}>{(student) => person(student.id, student.name, detailsOf(student))}</ShortList>
          </Section>
        )}
      </Columns>
    </Section>
  );
}
