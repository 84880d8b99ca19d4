import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { EditorPane } from './editor/editor-pane';
import { paneShare, Split } from './layout/split';
import { Notices } from './notices';
import type { Program } from './program';
import { Desktop } from './run/desktop';
import { Session, SessionContext, useWorkbench } from './session';
import { Toolbar } from './toolbar';
import { ToolPane } from './tools/tool-pane';
import { useFirstSight } from './use-first-sight';
import { useObserved } from './use-observed';
import { useShortcuts } from './use-shortcuts';
import styles from './workbench.module.css';

const editorShare = paneShare('editor', 58);
const desktopShare = paneShare('desktop', 56);

/** Places for a page's own components. They can call `useWorkbench`. */
export interface Slots {
  /** Buttons for the toolbar, after Check. */
  actions?: ReactNode;
  /** A strip between the toolbar and the panes. */
  panel?: ReactNode;
}

interface SessionProps {
  program: Program;
  owner: string | null;
  children: ReactNode;
}

function OpenSession({ program, owner, children }: SessionProps): ReactNode {
  const [session] = useState(() => new Session(program, owner));
  // A layout effect, so that the slots' own effects find the saved draft already restored.
  useLayoutEffect(() => session.draft.open(), [session]);
  useEffect(() => () => session.checker.stop(), [session]);
  return <SessionContext value={session}>{children}</SessionContext>;
}

/** Starts afresh when the program or the person changes. */
export function WithSession(props: SessionProps): ReactNode {
  return <OpenSession key={`${props.owner} ${props.program.id}`} {...props} />;
}

interface BenchProps extends Slots {
  /** `page` and `panes` fill their parent and can be resized; `flow` is as tall as it needs to be. */
  layout: 'page' | 'panes' | 'flow';
  /** A button for the start of the toolbar. */
  leading?: ReactNode;
}

/** The toolbar, the editor, the desktop and the tools. */
export function Bench({ layout, leading, actions, panel }: BenchProps): ReactNode {
  const session = useWorkbench();
  const openingWidth = useObserved(session.runner.openingWidth);
  const root = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const [started, setStarted] = useState(false);
  useFirstSight(root, () => setStarted(true));
  const starts = started || layout === 'page';
  useEffect(() => {
    if (!starts) return;
    session.start();
    setStarted(true);
  }, [session, starts]);

  function run(): void {
    session.run({ focus: true });
    stage.current?.scrollIntoView({ block: 'nearest' });
  }

  function check(): void {
    if (!session.program.checksUrl) return;
    void session.check();
    stage.current?.scrollIntoView({ block: 'nearest' });
  }

  useShortcuts(root, layout === 'page', {
    run: () => session.run(),
    check,
    save: () => session.draft.snapshot('Saved with Ctrl+S'),
  });

  const precompiled = session.program.bundle !== undefined;
  const desktop = (
    <Desktop
      runner={session.runner}
      onRun={run}
      startsItself={!started && precompiled}
      eager={layout === 'page' && precompiled}
    />
  );
  return (
    <div ref={root} className={styles.bench} data-layout={layout}>
      <Toolbar leading={leading} onRun={run} onCheck={check}>
        {actions}
      </Toolbar>
      <div>
        <Notices />
        {panel}
      </div>
      {layout !== 'flow' ? (
        <Split direction="across" share={editorShare} label="Width of the editor" needs={openingWidth}>
          <EditorPane />
          <div ref={stage} className={styles.stage}>
            <Split direction="down" share={desktopShare} label="Height of the desktop">
              {desktop}
              <ToolPane />
            </Split>
          </div>
        </Split>
      ) : (
        <div>
          <EditorPane />
          <div ref={stage} className={`${styles.stage} desktop-fits-windows`}>
            {desktop}
            <ToolPane />
          </div>
        </div>
      )}
    </div>
  );
}
