import { Bug, History as HistoryIcon, ListChecks, Play, RotateCcw, Share2, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import type { CheckState } from './checks/checker';
import { verdictText } from './checks/tally';
import { DialogButton } from './dialog-button';
import { lazy } from './lazy';
import { isActive, statusLabel } from './run/run-state';
import { useWorkbench } from './session';
import styles from './toolbar.module.css';
import { useObserved } from './use-observed';

const History = lazy('The history', async () => (await import('./drafts/history')).History);
const Share = lazy('Sharing', async () => (await import('./share/share')).Share);

/** For screen readers, which would otherwise have to go looking for the results. */
function spoken(check: CheckState): string {
  if (check.state !== 'checked') return check.state === 'checking' ? 'Checking' : '';
  const failed = check.report.checks.find(({ passed }) => !passed);
  return `Result: ${verdictText(check.report).toLowerCase()}.${failed ? ' The Checks tab says why.' : ''}`;
}

interface ToolbarProps {
  leading?: ReactNode;
  onRun(): void;
  onCheck(): void;
  children: ReactNode;
}

export function Toolbar({ leading, onRun, onCheck, children }: ToolbarProps): ReactNode {
  const session = useWorkbench();
  const run = useObserved(session.runner.state);
  const check = useObserved(session.checker.state);
  const label = statusLabel(run);
  const busy = isActive(run) || check.state === 'checking';

  return (
    <div className={styles.toolbar} role="group" aria-label="Program">
      {leading}
      <Button
        variant="primary"
        size="small"
        title="Run (Ctrl+Enter)"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={onRun}
      >
        <Play fill="currentColor" /> Run
      </Button>
      {/* Never disabled: a button that disables itself when pressed drops the keyboard. */}
      <Button
        variant={run.state === 'notResponding' ? 'danger' : 'secondary'}
        size="small"
        className={busy ? undefined : styles.resting}
        onClick={() => session.stop()}
      >
        <Square fill={busy ? 'currentColor' : 'none'} /> Stop
      </Button>
      {session.program.checksUrl && (
        <Button
          size="small"
          title="Check (Ctrl+Shift+Enter)"
          aria-keyshortcuts="Control+Shift+Enter Meta+Shift+Enter"
          onClick={onCheck}
        >
          <ListChecks /> Check
        </Button>
      )}
      {children}
      <span className={styles.status} role="status" aria-label="Program status" data-label={label}>
        {label}
      </span>
      <span className="visually-hidden" role="status" aria-label="Result of checking">
        {spoken(check)}
      </span>
      <div className={styles.end}>
        <Button
          variant="ghost"
          size="small"
          title="Watch and change the program's variables"
          onClick={() => session.showDebugger()}
        >
          <Bug />
          <span className={styles.optional}>Debug</span>
        </Button>
        {!session.readOnly && (
          <>
            <Button variant="ghost" size="small" title="Go back to the original code" onClick={() => session.reset()}>
              <RotateCcw />
              <span className={styles.optional}>Reset</span>
            </Button>
            <DialogButton icon={<HistoryIcon />} label="History" title="Earlier versions" wide>
              {(close) => <History onRestored={close} />}
            </DialogButton>
          </>
        )}
        <DialogButton icon={<Share2 />} label="Share" title="Share, download or upload">
          {(close) => <Share onUploaded={close} />}
        </DialogButton>
      </div>
    </div>
  );
}
