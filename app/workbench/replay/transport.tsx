import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import styles from './replay.module.css';
import type { Playhead } from './use-playhead';

/** The controls of a replay. They are never `disabled`, which would drop the keyboard at either end. */
export function Transport({ playhead, description }: { playhead: Playhead; description: string }): ReactNode {
  const { index, last, playing, goTo, toggle } = playhead;
  return (
    <div className={styles.transport}>
      <IconButton label={playing ? 'Pause' : 'Play'} size="small" onClick={toggle}>
        {playing ? <Pause /> : <Play />}
      </IconButton>
      <IconButton label="Previous step" size="small" aria-disabled={index === 0} onClick={() => goTo(index - 1)}>
        <ChevronLeft />
      </IconButton>
      <IconButton label="Next step" size="small" aria-disabled={index === last} onClick={() => goTo(index + 1)}>
        <ChevronRight />
      </IconButton>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${index + 1} of ${last + 1}: ${description}`}
        min={1}
        max={last + 1}
        value={index + 1}
        onChange={(event) => goTo(event.target.valueAsNumber - 1)}
      />
      <span className={styles.count}>{`${index + 1} / ${last + 1}`}</span>
    </div>
  );
}
