import { Eye, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Message } from '@/sandbox-runtime/protocol/messages';
import { Message as Words, Place } from '../run/problem-card';
import { useWorkbench } from '../session';
import tools from '../tools/tools.module.css';
import { useObserved } from '../use-observed';
import { debuggerOf } from './debugger';
import styles from './debugger.module.css';
import { Prompt } from './prompt';

const REFRESH_MS = 200;
const MAX_ROWS = 100;

interface TableProps {
  label: string;
  rows: Message<'variables'>['variables'];
  verb: string;
  icon: ReactNode;
  onChoose(name: string): void;
}

function Values({ label, rows, verb, icon, onChoose }: TableProps): ReactNode {
  return (
    <table className={styles.values} aria-label={label} translate="no">
      <tbody>
        {rows.slice(0, MAX_ROWS).map(({ name, text, failed }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>
              {/* A new key starts the flash again whenever the value changes. */}
              <span key={text} className={failed ? tools.remark : styles.value}>
                {failed ? <Words text={text} /> : text}
              </span>
            </td>
            <td>
              <button type="button" aria-label={`${verb} ${name}`} title={verb} onClick={() => onChoose(name)}>
                {icon}
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Variables(): ReactNode {
  const { runner } = useWorkbench();
  const debug = debuggerOf(runner);
  const latest = useObserved(debug.latest);
  const watches = useObserved(debug.watches);
  const running = useObserved(runner.state).state === 'running';

  useEffect(() => {
    if (!running) return;
    debug.refresh();
    const timer = setInterval(() => debug.refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [debug, running]);

  const watched = watches.map(
    (name) => latest?.watches.find((one) => one.name === name) ?? { name, text: '…', failed: true },
  );
  const variables = latest?.variables.filter(({ text }) => !text.startsWith('[Function')) ?? [];
  const place = latest?.place;

  return (
    <div className={tools.withFooter}>
      <div className={tools.tool} role="group" aria-label="Debugger" tabIndex={0}>
        {watched.length > 0 && (
          <Values
            label="Watch list"
            rows={watched}
            verb="Stop watching"
            icon={<X />}
            onChoose={(name) => debug.unwatch(name)}
          />
        )}
        {place ? (
          <div>
            <p className={tools.remark}>
              {running ? 'Waiting' : 'Last seen'} {place.inside && <Words text={`in \`${place.inside}\` `} />}at{' '}
              <Place location={{ ...place, column: 1 }} />
            </p>
            <Values
              label="Variables"
              rows={variables}
              verb="Watch"
              icon={<Eye />}
              onChoose={(name) => debug.watch(name)}
            />
          </div>
        ) : (
          <p className={tools.remark}>Run the program. While it waits for the user, its variables are shown here.</p>
        )}
      </div>
      <Prompt
        label="Expression to watch"
        placeholder="Watch an expression"
        action="Watch"
        onEnter={(code) => debug.watch(code)}
      />
    </div>
  );
}
