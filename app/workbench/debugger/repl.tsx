import type { ReactNode } from 'react';
import { Following } from '../run/following';
import { Message } from '../run/problem-card';
import { useWorkbench } from '../session';
import tools from '../tools/tools.module.css';
import { useObserved } from '../use-observed';
import { debuggerOf } from './debugger';
import styles from './debugger.module.css';
import { Prompt } from './prompt';

export function Repl(): ReactNode {
  const debug = debuggerOf(useWorkbench().runner);
  const transcript = useObserved(debug.transcript);

  return (
    <div className={tools.withFooter}>
      <Following className={tools.tool} role="log" aria-label="REPL transcript">
        {transcript.length === 0 && (
          <p className={tools.remark}>
            <Message text="Type a line of code, without types. It runs where the program is waiting, so it can read and change its variables and its window, as in `window.setTitle('Hello')`." />
          </p>
        )}
        {transcript.map(({ id, code, answer }) => (
          <div key={id} className={styles.exchange} translate="no">
            <p className={styles.typed}>{code}</p>
            {answer?.failed ? (
              <p className={styles.failure}>
                <Message text={answer.text} />
              </p>
            ) : (
              <p>{answer?.text ?? '…'}</p>
            )}
          </div>
        ))}
      </Following>
      <Prompt
        label="Code to evaluate"
        placeholder="Type code, then Enter"
        action="Evaluate"
        history={transcript.map(({ code }) => code)}
        onEnter={(code) => debug.evaluate(code)}
      />
    </div>
  );
}
