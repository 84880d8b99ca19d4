import { Download, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { useQuery } from '@/app/classroom/api/use-query';
import { Prompt } from '@/app/classroom/controls/actions';
import { Remark, RuledList, Section } from '@/app/classroom/controls/section';
import { ShortList } from '@/app/classroom/controls/short-list';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { count } from '@/app/classroom/wording';
import { buttonClass } from '@/app/ui/button';
import { Select } from '@/app/ui/field';
import { Link } from '@/app/ui/link';
import { Row } from '@/app/ui/page';
import type { ExportFormat, ExportSummary } from '@/server/gradebook/model';

const FORMATS: { format: ExportFormat; name: string; use: string }[] = [
  { format: 'canvas', name: 'Canvas', use: 'One column for each lab, for the gradebook’s import.' },
  { format: 'moodle', name: 'Moodle', use: 'One column for each lab, for the import of grades from a CSV file.' },
  { format: 'plain', name: 'Plain CSV', use: 'Every exercise and checkpoint, with who marked it and when.' },
];

function LeftOut({ name, leftOut }: { name: string } & Pick<ExportSummary, 'leftOut'>): ReactNode {
  const { courseId } = useCourse();
  return (
    <Prompt
      label={
        <>
          <TriangleAlert /> {leftOut.length} left out
        </>
      }
      button={{ variant: 'danger', size: 'small' }}
      title={`Left out of the ${name} file`}
    >
      {() => (
        <ShortList items={leftOut}>
          {(student) => (
            <li key={student.studentId}>
              <div>
                <Link href={coursePath(courseId, 'students', student.studentId)}>{student.name}</Link>
                <Remark>{student.reason}</Remark>
              </div>
            </li>
          )}
        </ShortList>
      )}
    </Prompt>
  );
}

export function Exports(): ReactNode {
  const { courseId, labs } = useCourse();
  const { data: summaries } = useQuery(query('GET /courses/:courseId/exports', { courseId }));
  const [labId, setLabId] = useState('');
  const scope = (
    <Select label="Labs to export" hideLabel value={labId} onChange={(event) => setLabId(event.target.value)}>
      <option value="">All labs</option>
      {labs.map(({ id, title }) => (
        <option key={id} value={id}>
          {title}
        </option>
      ))}
    </Select>
  );
  return (
    <Section boxed title="Export" actions={scope}>
      <RuledList>
        {FORMATS.map(({ format, name, use }) => {
          const summary = summaries?.find((each) => each.format === format);
          const { url } = query(
            'GET /courses/:courseId/exports/:format',
            { courseId, format },
            { labId: labId || undefined },
          );
          return (
            <li key={format}>
              <div>
                <strong>{name}</strong>
                <Remark>
                  {summary && `${count(summary.students, 'student')}.`} {use}{' '}
                  {summary?.matchBy && `Match students by “${summary.matchBy}”.`}
                </Remark>
              </div>
              <Row>
                {summary && summary.leftOut.length > 0 && <LeftOut name={name} leftOut={summary.leftOut} />}
                <a className={buttonClass({ size: 'small' })} href={url} aria-label={`Download for ${name}`} download>
                  <Download /> Download
                </a>
              </Row>
            </li>
          );
        })}
      </RuledList>
    </Section>
  );
}
