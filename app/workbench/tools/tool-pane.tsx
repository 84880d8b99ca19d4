import { useId, type ReactNode } from 'react';
import { Tabs } from '../layout/tabs';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';
import { TOOLS } from './tools';
import styles from './tools.module.css';

export function ToolPane(): ReactNode {
  const session = useWorkbench();
  const chosen = useObserved(session.tool);
  const files = useObserved(session.runner.disk.files);
  const debugging = useObserved(session.debugging);
  const panelId = useId();
  const has = {
    checks: session.program.checksUrl !== undefined,
    files: Object.keys(files).length > 0,
    debugger: debugging,
  };
  const tools = TOOLS.filter(({ id, needs }) => !needs || has[needs] || id === chosen);
  const open = tools.find(({ id }) => id === chosen);
  const tabs = tools.map(({ id, label, Badge }) => ({
    id,
    label: (
      <>
        <span>{label}</span>
        {Badge && <Badge />}
      </>
    ),
  }));

  return (
    <div className={styles.pane}>
      <Tabs label="Tools" tabs={tabs} selected={chosen} onSelect={(id) => session.tool.set(id)} panelId={panelId} />
      <div id={panelId} className={styles.panel} role="tabpanel" aria-label={open?.label}>
        {open && <open.Panel />}
      </div>
    </div>
  );
}
