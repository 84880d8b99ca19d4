import type { FromProgram, StartOptions } from '../../protocol/messages';

/** The little that the library needs from the engine it runs in. */
export interface Host {
  post(wire: string): void;
  /** Evaluates a bundle under the file name `program.js`, which is how its stack frames are recognised. */
  evaluate(code: string): unknown;
  /** Runs `task` once every pending promise job has run. */
  defer(task: () => void): void;
  /** Runs `task` after real milliseconds, in place of any task set earlier. */
  setAlarm(ms: number, task: () => void): void;
  /** Real milliseconds since 1970. */
  now(): number;
}

interface Link {
  host: Host;
  options: StartOptions;
  /** The program's bundle. */
  code: string;
  /** How many messages have arrived. */
  seen: number;
  ended: boolean;
}

const notConnected = (): never => {
  throw new Error('simplegui runs only inside guilab.');
};

/** One realm runs one program, so its link to the outside is module state. */
export const link: Link = {
  host: { post: notConnected, evaluate: notConnected, defer: notConnected, setAlarm: notConnected, now: notConnected },
  options: { name: 'main' },
  code: '',
  seen: 0,
  ended: false,
};

const { stringify } = JSON;

export function send(message: FromProgram): void {
  if (!link.ended) link.host.post(stringify(message));
}
