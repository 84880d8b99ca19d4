import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { classNames } from '@/app/ui/class-names';
import { useTheme } from '@/app/ui/theme';
import type { Sandbox } from '@/sandbox-runtime/host/browser/sandbox';
import type { Step } from '@/sandbox-runtime/protocol/results';
import { LoadFailure } from '../lazy';
import type { Assets } from '../program';
import { createSandbox } from '../run/create-sandbox';
import styles from '../run/desktop.module.css';
import { useFirstSight } from '../use-first-sight';
import { pictureAt } from './picture';

/** A window that is too wide is shown smaller, down to this. Past it, the desktop scrolls. */
const LEAST_SCALE = 0.6;

interface RecordedDesktopProps {
  steps: Step[];
  /** The step after which the desktop is drawn. */
  index: number;
  assets: Assets;
  /** The frame's name for screen readers. */
  title: string;
}

export function RecordedDesktop({ steps, index, assets, title }: RecordedDesktopProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const theme = useTheme();
  const [sandbox, setSandbox] = useState<Sandbox>();
  const [tallest, setTallest] = useState(0);
  const [scale, setScale] = useState(1);
  const [failed, setFailed] = useState(false);
  const { drawn, caption } = useMemo(() => pictureAt(steps, index), [steps, index]);
  const show = (): void => sandbox?.show(drawn);

  useFirstSight(container, () => {
    if (!container.current) return;
    const created = createSandbox(container.current, assets, title);
    created.subscribe((event) => {
      if (event.type === 'extent') {
        const room = container.current?.parentElement?.clientWidth || Infinity;
        setScale((before) => Math.min(before, Math.max(LEAST_SCALE, room / event.width)));
        setTallest((height) => Math.max(height, event.height));
      }
      if (event.type === 'status') setFailed(event.status.state === 'failedToLoad');
    });
    setSandbox(created);
  });
  useEffect(() => () => sandbox?.dispose(), [sandbox]);
  useEffect(() => sandbox?.setAppearance(theme), [sandbox, theme]);
  useEffect(show, [sandbox, drawn]);

  return (
    <div className={styles.desktop} style={{ '--extent': `${tallest * scale}px`, '--scale': scale } as CSSProperties}>
      <div ref={container} className={classNames(styles.frame, styles.scaled)} />
      {caption && <p className={styles.remark}>{caption}</p>}
      {failed && (
        <div className={styles.frame}>
          <LoadFailure what="The window" onRetry={show} />
        </div>
      )}
    </div>
  );
}
