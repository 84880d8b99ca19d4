import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Section } from '@/app/classroom/controls/section';
import { Select } from '@/app/ui/field';
import { Notice } from '@/app/ui/notice';
import { Table } from '@/app/ui/table';
import type { RosterField, RosterLayout, RosterPreview } from '@/server/rosters/model';
import styles from './import.module.css';

const ROWS_SHOWN = 4;

const FIELD_NAMES: Record<RosterField, string> = {
  name: 'Full name',
  firstName: 'First name',
  lastName: 'Last name',
  institutionId: 'Student ID',
  email: 'Email',
  section: 'Section',
  canvasId: 'Canvas ID',
  login: 'User name',
};

/** The start of the file, with a choice above each column of what it holds. */
export function ColumnChoices({
  preview,
  onChange,
}: {
  preview: RosterPreview;
  onChange(layout: RosterLayout): unknown;
}): ReactNode {
  const { sample } = preview;
  // Kept here, so that one choice can follow another without waiting for the server.
  const [layout, setLayout] = useState(preview.layout);
  const section = useRef<HTMLElement>(null);
  // The form that had the keyboard has just gone.
  useEffect(() => section.current?.focus(), []);
  const columns = Array.from({ length: Math.max(0, ...sample.map(({ cells }) => cells.length)) }, (_, index) => index);
  const chosen = Object.entries(layout.columns);

  function change(next: RosterLayout): void {
    setLayout(next);
    onChange(next);
  }
  function assign(column: number, field: string): void {
    const others = chosen.filter(([name, index]) => name !== field && index !== column);
    change({ ...layout, columns: Object.fromEntries(field ? [...others, [field, column]] : others) });
  }

  const headings = (
    <Select
      label="Headings"
      hideLabel
      value={layout.headerLine}
      onChange={(event) => change({ ...layout, headerLine: Number(event.target.value) })}
    >
      <option value={0}>There are no headings</option>
      {sample.map(({ line }) => (
        <option key={line} value={line}>
          Headings are on line {line}
        </option>
      ))}
    </Select>
  );
  return (
    <Section
      ref={section}
      tabIndex={-1}
      className={styles.columns}
      title="Columns"
      summary="Each student needs a name, and an ID or an email."
      actions={headings}
    >
      <div role="status" className={styles.reason}>
        {preview.kind === 'unclear' && (
          <Notice tone="warning" title="Which column is which?">
            {preview.reason}
          </Notice>
        )}
      </div>
      <Table label="The start of the roster">
        <thead>
          <tr>
            <th scope="col">Line</th>
            {columns.map((column) => (
              <th key={column} scope="col">
                <Select
                  label={`Column ${column + 1} holds`}
                  hideLabel
                  value={chosen.find(([, index]) => index === column)?.[0] ?? ''}
                  onChange={(event) => assign(column, event.target.value)}
                >
                  <option value="">Not used</option>
                  {Object.entries(FIELD_NAMES).map(([field, name]) => (
                    <option key={field} value={field}>
                      {name}
                    </option>
                  ))}
                </Select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sample
            .filter(({ line }) => line >= layout.headerLine)
            .slice(0, ROWS_SHOWN + 1)
            .map(({ line, cells }) => (
              <tr key={line} data-headings={line === layout.headerLine || undefined}>
                <th scope="row">{line}</th>
                {columns.map((column) => (
                  <td key={column} data-used={chosen.some(([, index]) => index === column)}>
                    {cells[column]}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </Table>
    </Section>
  );
}
