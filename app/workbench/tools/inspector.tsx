import { MousePointerClick } from 'lucide-react';
import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { locateFrames } from '@/sandbox-runtime/compile/locate';
import type { SceneNode } from '@/sandbox-runtime/protocol/scene';
import { Place } from '../run/problem-card';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';
import { factsOf } from './element-facts';
import styles from './tools.module.css';

export function Inspector(): ReactNode {
  const { runner, draft } = useWorkbench();
  const source = useObserved(draft.source);
  const hasWindows = useObserved(runner.extent) > 0;
  const [pointing, setPointing] = useState(true);
  const [node, setNode] = useState<SceneNode | null>(null);
  const toggle = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    const { sandbox } = runner;
    sandbox?.setInspecting(pointing);
    return () => sandbox?.setInspecting(false);
  }, [runner, pointing]);

  useEffect(() => {
    function finish(): void {
      setPointing(false);
      toggle.current?.focus({ preventScroll: true });
    }
    return runner.subscribe((event) => {
      if (event.type === 'status' && ['starting', 'stopped'].includes(event.status.state)) setNode(null);
      if (event.type === 'inspect' && event.node) setNode(event.node);
      if ((event.type === 'inspect' && event.chosen) || (event.type === 'shortcut' && event.name === 'escape'))
        finish();
    });
  }, [runner]);

  const { launch } = runner;
  const [origin] = launch && node?.props.origin ? locateFrames([node.props.origin], launch.bundle) : [];
  const moved = origin && launch?.source.files[origin.file] !== source.files[origin.file];
  const advice = pointing
    ? 'Point at part of the window, and click to keep it. In the window, the arrow keys and Enter work too.'
    : 'The window can be used again.';

  return (
    <div className={styles.tool}>
      <div className={styles.bar}>
        <p className={styles.remark}>{hasWindows ? advice : 'Run the program, then point at part of its window.'}</p>
        <Button
          ref={toggle}
          size="small"
          variant={pointing ? 'primary' : 'secondary'}
          aria-pressed={pointing}
          onClick={() => {
            setPointing(!pointing);
            if (!pointing) runner.sandbox?.focus();
          }}
        >
          <MousePointerClick /> Pick
        </Button>
      </div>
      <div aria-live="polite">
        {node && (
          <dl className={styles.facts}>
            {factsOf(node).map(([name, value]) => (
              <Fragment key={name}>
                <dt>{name}</dt>
                <dd>
                  <code translate="no">{value}</code>
                </dd>
              </Fragment>
            ))}
            {origin && (
              <>
                <dt>Made at</dt>
                <dd>
                  <Place location={origin} />
                  {moved && <span className={styles.remark}> when the program was run</span>}
                </dd>
              </>
            )}
          </dl>
        )}
      </div>
    </div>
  );
}
