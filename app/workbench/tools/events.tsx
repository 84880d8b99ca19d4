import { Download } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { saveFile } from '@/sandbox-runtime/host/browser/save-file';
import type { LoggedRead } from '../run/event-log';
import { Following } from '../run/following';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';
import styles from './tools.module.css';

const Read = memo(function Read({ read, named }: { read: LoggedRead; named: boolean }): ReactNode {
  const { number, window, event, timeout, count, values } = read;
  return (
    <li className={styles.read}>
      <span className={styles.number}>{number} </span>
      <p>
        <code className={timeout ? styles.remark : styles.event}>{event}</code>
        <span className={styles.remark}>
          {event === 'null' && ' (sg.WIN_CLOSED)'}
          {timeout && ` ${count} ${count === 1 ? 'timeout' : 'timeouts'}`}
          {named && ` in ${window}`}{' '}
        </span>
      </p>
      <p className={styles.values}>
        {values.map(({ key, text, changed }, index) => (
          <code key={index}>
            {key}: {changed ? <mark>{text}</mark> : text}
            {changed && <span className="visually-hidden"> (changed)</span>}{' '}
          </code>
        ))}
      </p>
    </li>
  );
});

export function Events(): ReactNode {
  const { runner, program, announcement } = useWorkbench();
  const reads = useObserved(runner.events.reads);
  const severalWindows = new Set(reads.map(({ window }) => window)).size > 1;

  function save(): void {
    const file = `${program.name}.actions.json`;
    saveFile(file, new TextEncoder().encode(runner.actions.toFile()));
    const call = program.call ? ` --call ${program.call.name} --args '${JSON.stringify(program.call.args)}'` : '';
    const { leftOut } = runner.actions;
    const gaps =
      leftOut.size > 0
        ? ` An actions file cannot hold ${new Intl.ListFormat('en-GB').format(leftOut)}, so that is left out.`
        : '';
    announcement.set({ text: `To play it: \`guilab run ${program.name}.ts${call} --actions ${file}\`${gaps}` });
  }

  return (
    <div className={styles.withFooter}>
      <Following className={styles.tool} role="group" aria-label="Event log">
        {reads.length === 0 ? (
          <p className={styles.remark}>
            Each time <code translate="no">window.read()</code> returns, its event and its values are listed here. Use
            the window to see one. If nothing appears, the element may need{' '}
            <code translate="no">enableEvents: true</code>.
          </p>
        ) : (
          <ol className={styles.list} translate="no">
            {reads.map((read) => (
              <Read key={read.number} read={read} named={severalWindows} />
            ))}
          </ol>
        )}
      </Following>
      <div className={styles.bar}>
        <span className={styles.remark}>Changed values are highlighted</span>
        <Button variant="ghost" size="small" title="Save what you did as a file that guilab can play" onClick={save}>
          <Download /> Save actions
        </Button>
      </div>
    </div>
  );
}
