import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Select, TextField } from '@/app/ui/field';
import { Link } from '@/app/ui/link';
import { Empty, Stack } from '@/app/ui/page';
import type { Student } from '@/server/rosters/model';
import { Remark } from '../controls/section';
import { coursePath } from '../course-paths';
import { count } from '../wording';
import { useCourse } from './course-frame';
import styles from './course.module.css';

const ROW_HEIGHT = 44;

export interface Column<Row> {
  key: string;
  title: ReactNode;
  align?: 'center' | 'end';
  cell(row: Row): ReactNode;
  sortBy(row: Row): string | number;
}

interface TableProps<Row> {
  label: string;
  rows: Row[];
  /** After the name. */
  columns: Column<Row>[];
  /** By name. The first is chosen at the start. */
  filters: Record<string, (row: Row) => boolean>;
  /** The part of a student's page that their name leads to. */
  anchor?: string;
}

const collator = new Intl.Collator('en', { numeric: true });
const compare = (a: string | number, b: string | number): number =>
  typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));

/** Without case or accents, so that "jose" finds José. */
const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function matcher(search: string): (student: Student) => boolean {
  const words = folded(search).split(/\s+/).filter(Boolean);
  return ({ name, institutionId, email }) =>
    words.every((word) => folded([name, institutionId, email].join(' ')).includes(word));
}

/** At once: the browser's own animation can be cut short as the rows are swapped under it. */
function jumpToEdge(event: KeyboardEvent): void {
  if (event.key !== 'Home' && event.key !== 'End') return;
  event.preventDefault();
  event.currentTarget.scrollTop = event.key === 'End' ? event.currentTarget.scrollHeight : 0;
}

/** One row for each student, with search, filters and sorting. Only the rows in sight are drawn, so any class fits. */
export function StudentTable<Row extends { student: Student }>({
  label,
  rows,
  columns: own,
  filters,
  anchor,
}: TableProps<Row>): ReactNode {
  const { courseId } = useCourse();
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState(Object.keys(filters)[0] ?? '');
  const [section, setSection] = useState('');
  const [order, setOrder] = useState({ key: 'name', sign: 1 });
  const scroller = useRef<HTMLDivElement>(null);

  const sections = useMemo(
    () => [...new Set(rows.flatMap(({ student }) => student.section ?? []))].sort(collator.compare),
    [rows],
  );
  const shown = useMemo(() => {
    const matches = matcher(search);
    const sortBy = own.find(({ key }) => key === order.key)?.sortBy ?? ((row: Row) => row.student.name);
    return rows
      .filter((row) => filters[filter]?.(row) && (!section || row.student.section === section) && matches(row.student))
      .sort((a, b) => order.sign * compare(sortBy(a), sortBy(b)) || compare(a.student.name, b.student.name));
  }, [rows, own, filters, filter, section, search, order]);

  const list = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  });
  const inSight = list.getVirtualItems();
  const spacer = (height: number): ReactNode =>
    height > 0 && (
      <tr aria-hidden>
        <td className={styles.spacer} colSpan={own.length + 1} style={{ height }} />
      </tr>
    );
  const heading = ({ key, title, align }: Pick<Column<Row>, 'key' | 'title' | 'align'>): ReactNode => (
    <th
      key={key}
      scope="col"
      data-align={align}
      aria-sort={order.key !== key ? undefined : order.sign > 0 ? 'ascending' : 'descending'}
    >
      <button type="button" onClick={() => setOrder({ key, sign: order.key === key ? -order.sign : 1 })}>
        {title}
      </button>
    </th>
  );

  return (
    <Stack>
      <div className={styles.filters}>
        <TextField
          type="search"
          label="Find a student"
          hideLabel
          placeholder="Find by name, ID or email"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <Select label="Show" hideLabel value={filter} onChange={(event) => setFilter(event.target.value)}>
          {Object.keys(filters).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
        {sections.length > 1 && (
          <Select label="Section" hideLabel value={section} onChange={(event) => setSection(event.target.value)}>
            <option value="">All sections</option>
            {sections.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        )}
        <Remark role="status">{count(shown.length, 'student')}</Remark>
      </div>
      {shown.length === 0 && <Empty title="No student matches" />}
      <div
        ref={scroller}
        onKeyDown={jumpToEdge}
        className={styles.table}
        role="group"
        aria-label={label}
        tabIndex={0}
        hidden={shown.length === 0}
      >
        <table aria-label={label} aria-rowcount={shown.length + 1}>
          <thead>
            <tr aria-rowindex={1}>{[{ key: 'name', title: 'Student' }, ...own].map(heading)}</tr>
          </thead>
          <tbody>
            {spacer(inSight[0]?.start ?? 0)}
            {inSight.map(({ index }) => {
              const row = shown[index];
              return (
                row && (
                  <tr key={row.student.id} ref={list.measureElement} data-index={index} aria-rowindex={index + 2}>
                    <th scope="row">
                      <Link href={coursePath(courseId, 'students', row.student.id) + (anchor ? `#${anchor}` : '')}>
                        {row.student.name}
                      </Link>
                      {row.student.status === 'unconfirmed' && <small>Unconfirmed</small>}
                    </th>
                    {own.map(({ key, align, cell }) => (
                      <td key={key} data-align={align}>
                        {cell(row)}
                      </td>
                    ))}
                  </tr>
                )
              );
            })}
            {spacer(list.getTotalSize() - (inSight.at(-1)?.end ?? 0))}
          </tbody>
        </table>
      </div>
    </Stack>
  );
}

/** How often to ask for a table again. A large one costs the server more, so it is asked for less often. */
export const paceFor = (table: { rows: unknown[] } | undefined): number => 4_000 + 5 * (table?.rows.length ?? 0);

export function NoStudents(): ReactNode {
  return (
    <Empty title="No students yet">
      They appear here once a roster is imported, or they join with the course code.
    </Empty>
  );
}
