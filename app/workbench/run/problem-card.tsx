import { CircleAlert, TriangleAlert, Wand2 } from 'lucide-react';
import { Fragment, useContext, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import type { Location, Problem } from '@/sandbox-runtime/protocol/program';
import { SessionContext } from '../session';
import styles from './output.module.css';

const MAX_MESSAGE = 2_000;
const MAX_CALLERS = 4;

/** Shows what a message puts between backticks as code. */
export function Message({ text }: { text: string }): ReactNode {
  const shown = text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE)}…` : text;
  return shown.split(/`([^`\n]+)`/).map((part, index) =>
    index % 2 === 1 ? (
      <code key={index} className={styles.quoted} translate="no">
        {part}
      </code>
    ) : (
      <Fragment key={index}>{part}</Fragment>
    ),
  );
}

/** A file and line. Inside a workbench it jumps to the editor. */
export function Place({ location }: { location: Location }): ReactNode {
  const session = useContext(SessionContext);
  const text = `${location.file}:${location.line}`;
  if (!session) return <code translate="no">{text}</code>;
  return (
    <button type="button" className={styles.place} translate="no" onClick={() => session.reveal(location)}>
      {text}
    </button>
  );
}

interface ProblemCardProps {
  problem: Problem;
  /** The line of source that the problem is on. */
  line?: string;
  onFix?(): void;
}

export function ProblemCard({ problem, line, onFix }: ProblemCardProps): ReactNode {
  const { severity, message, hint, recipe, location, callers = [], fix } = problem;
  return (
    <div className={styles.problem} data-severity={severity}>
      <p className={styles.heading}>
        {severity === 'error' ? <CircleAlert /> : <TriangleAlert />}
        <span>{severity === 'error' ? 'Error' : 'Warning'}</span>
        {location && <Place location={location} />}
      </p>
      <p>
        <Message text={message} />
      </p>
      {line && (
        <code className={styles.line} translate="no">
          {line.trim().slice(0, 200)}
        </code>
      )}
      {hint && (
        <p className={styles.hint}>
          <Message text={hint} />
        </p>
      )}
      {callers.length > 0 && (
        <p className={styles.links}>
          Called from
          {callers.slice(0, MAX_CALLERS).map((caller, index) => (
            <Place key={index} location={caller} />
          ))}
        </p>
      )}
      {(recipe || (fix && onFix)) && (
        <p className={styles.links}>
          {fix && onFix && (
            <Button size="small" onClick={onFix}>
              <Wand2 /> {fix.title}
            </Button>
          )}
          {recipe && (
            <a href={`/recipes/${encodeURIComponent(recipe)}`} target="_blank">
              See the recipe that explains this
            </a>
          )}
        </p>
      )}
    </div>
  );
}
