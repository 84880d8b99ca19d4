import type { Status } from '@/sandbox-runtime/host/browser/sandbox';

export type RunState = Status | { state: 'compiling' } | { state: 'notCompiled' };

export const isActive = ({ state }: RunState): boolean =>
  ['compiling', 'starting', 'running', 'notResponding'].includes(state);

const LABELS: Record<RunState['state'], string> = {
  blank: '',
  compiling: 'Starting',
  starting: 'Starting',
  running: 'Running',
  notResponding: 'Not responding',
  notCompiled: 'Error',
  failedToLoad: 'Error',
  ended: 'Finished',
  stopped: 'Stopped',
};

export const statusLabel = (run: RunState): string =>
  run.state === 'ended' && run.failed ? 'Error' : LABELS[run.state];
