import { useEffect, useState } from 'react';

const STEP_MS = 1_200;

export interface Playhead {
  index: number;
  last: number;
  playing: boolean;
  /** Also pauses. */
  goTo(index: number): void;
  /** At the end, playing starts from the beginning. */
  toggle(): void;
}

export function usePlayhead(length: number, start: number): Playhead {
  const last = Math.max(0, length - 1);
  const [{ index, playing }, setState] = useState({ index: start, playing: false });

  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => setState({ index: index + 1, playing: index + 1 < last }), STEP_MS);
    return () => clearTimeout(timer);
  }, [index, playing, last]);

  return {
    index,
    last,
    playing,
    goTo: (wanted) => setState({ index: Math.min(last, Math.max(0, wanted)), playing: false }),
    toggle: () => setState({ index: index === last ? 0 : index, playing: !playing && last > 0 }),
  };
}
