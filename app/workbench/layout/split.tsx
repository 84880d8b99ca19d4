import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import * as v from 'valibot';
import { classNames } from '@/app/ui/class-names';
import { Preference, usePreference } from '../preference';
import styles from './split.module.css';

const [MIN, MAX] = [15, 85];
/** The least share that the first pane is left with when it makes room by itself. */
const LEAST_UNASKED = 45;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -2,
  ArrowUp: -2,
  ArrowRight: 2,
  ArrowDown: 2,
  Home: -100,
  End: 100,
};

/** The first pane's share of a split, in percent. */
export const paneShare = (name: string, initial: number): Preference<number> =>
  new Preference(`pane:${name}`, v.pipe(v.number(), v.minValue(MIN), v.maxValue(MAX)), initial);

interface SplitProps {
  direction: 'across' | 'down';
  share: Preference<number>;
  /** Names the handle: "Width of the editor". */
  label: string;
  /** Gives all the room to the second pane. The first keeps its state. */
  collapsed?: boolean;
  /** The width in pixels that the second pane needs. It is given room until the user has chosen a share. */
  needs?: number;
  children: [ReactNode, ReactNode];
}

/** Two panes with a handle between them. On a narrow screen, CSS alone stacks them, so nothing moves when scripts arrive. */
export function Split({
  direction,
  share,
  label,
  collapsed,
  needs = 0,
  children: [first, second],
}: SplitProps): ReactNode {
  const chosen = usePreference(share);
  const [yielded, setYielded] = useState(share.initial);
  const percent = chosen === share.initial ? yielded : chosen;
  const box = useRef<HTMLDivElement>(null);
  const firstId = useId();
  const clamp = (value: number): number => Math.round(Math.min(MAX, Math.max(MIN, value)) * 10) / 10;

  // It never takes the room back, so that the editor does not jump at every Run.
  useLayoutEffect(() => {
    const width = box.current?.clientWidth;
    if (needs && width)
      setYielded((before) => Math.min(before, Math.max(LEAST_UNASKED, 100 * (1 - (needs + 1) / width))));
  }, [needs]);

  function reset(): void {
    setYielded(share.initial);
    share.choose(share.initial);
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!box.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = box.current.getBoundingClientRect();
    setYielded(share.initial);
    share.set(clamp(100 * (direction === 'across' ? (clientX - left) / width : (clientY - top) / height)));
  }

  function nudge(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    setYielded(share.initial);
    share.choose(clamp(percent + step));
  }

  return (
    <div
      ref={box}
      className={classNames(styles.split, styles[direction], collapsed && styles.collapsed)}
      style={{ '--share': `${percent}%` } as CSSProperties}
    >
      <div id={firstId} className={styles.pane}>
        {first}
      </div>
      <div
        className={styles.handle}
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-controls={firstId}
        aria-orientation={direction === 'across' ? 'vertical' : 'horizontal'}
        aria-valuemin={MIN}
        aria-valuemax={MAX}
        aria-valuenow={Math.round(percent)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onLostPointerCapture={() => share.choose(share.get())}
        onDoubleClick={reset}
        onKeyDown={nudge}
      />
      <div className={styles.pane}>{second}</div>
    </div>
  );
}
