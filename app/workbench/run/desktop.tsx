import { RotateCw } from 'lucide-react';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { useTheme } from '@/app/ui/theme';
import { useObserved } from '../use-observed';
import styles from './desktop.module.css';
import { EarlyFrame } from './early-frame';
import type { RunState } from './run-state';
import type { Runner } from './runner';

/** What an empty desktop says. */
const CAPTIONS: Record<RunState['state'], string> = {
  blank: 'Press Run, and your window opens here.',
  compiling: 'Getting ready…',
  starting: 'Getting ready…',
  notCompiled: 'The program has a mistake that keeps it from starting.',
  running: 'The program is running, with no window open.',
  notResponding: '',
  ended: 'The program has finished.',
  stopped: 'You stopped the program.',
  failedToLoad: '',
};

interface DesktopProps {
  runner: Runner;
  onRun(): void;
  /** The program is about to start by itself, so there is no need to ask for Run. */
  startsItself: boolean;
  /** The page opens with this window, so its frame is fetched along with the page's scripts. */
  eager?: boolean;
}

export function Desktop({ runner, onRun, startsItself, eager }: DesktopProps): ReactNode {
  const run = useObserved(runner.state);
  const extent = useObserved(runner.extent);
  const theme = useTheme();
  useEffect(() => runner.setAppearance(theme), [runner, theme]);
  // Where the desktop is as tall as its windows, it only grows: the page must not jump when one closes.
  const [tallest, setTallest] = useState(0);
  if (extent > tallest) setTallest(extent);

  const state = run.state === 'blank' && startsItself ? 'starting' : run.state;
  const caption = run.state === 'ended' && run.failed ? 'The program ended with an error.' : CAPTIONS[state];

  return (
    <div className={styles.desktop} style={{ '--extent': `${tallest}px` } as CSSProperties}>
      <div ref={runner.attach} className={styles.frame}>
        {eager && <EarlyFrame assets={runner.program.assets} />}
      </div>
      {extent === 0 && caption && (
        <div key={state} className={styles.caption} data-state={state}>
          <p>{caption}</p>
          {state === 'ended' && (
            <Button size="small" onClick={onRun}>
              <RotateCw /> Start again
            </Button>
          )}
        </div>
      )}
      {run.state === 'notResponding' && (
        <div className={styles.banner} role="alert">
          <p>
            <strong>The program is not responding.</strong> It may be in a loop that never reaches{' '}
            <code translate="no">await window.read()</code>.
          </p>
          <Button size="small" variant="danger" onClick={() => runner.stop()}>
            End it
          </Button>
        </div>
      )}
      {run.state === 'failedToLoad' && (
        <div className={styles.banner} role="alert">
          <p>{run.reason}</p>
          <Button size="small" onClick={onRun}>
            Retry
          </Button>
        </div>
      )}
    </div>
  );
}
