import type { StartOptions, ToProgram } from '../../protocol/messages';
import type { Step } from '../../protocol/results';
import type { Appearance, SandboxEvent } from './sandbox-events';

/**
 * The frame posts this, and a number that is new each time it loads, to the page. The page answers with `Greeting` and
 * a port for the rest. A message with no port asks for it again: a frame can load before the page is listening.
 */
export const FRAME_LOADED = 'guilab frame loaded';

export interface Greeting {
  withoutWorkers: boolean;
}

/** `turn` numbers each run, stop and show, so that the page can tell what an earlier one left on its way. */
export type ToFrame =
  | { type: 'run'; turn: number; code: string; options: StartOptions }
  | { type: 'stop'; turn: number }
  | { type: 'show'; turn: number; steps: Pick<Step, 'patches' | 'target' | 'launch'>[] }
  | { type: 'send'; message: ToProgram }
  | { type: 'appearance'; appearance: Appearance }
  | { type: 'inspect'; on: boolean }
  /** Starts a realm with no view, which talks over `port`. */
  | { type: 'open'; realm: number; port: MessagePort }
  | { type: 'close'; realm: number }
  /** The answer to `load`. Without `text`, the asset could not be had. */
  | { type: 'asset'; name: string; text?: string };

export type FromFrame =
  | { type: 'events'; turn: number; events: SandboxEvent[] }
  | { type: 'opened'; realm: number }
  | { type: 'load'; name: string }
  | { type: 'download'; name: string; content: Uint8Array };
