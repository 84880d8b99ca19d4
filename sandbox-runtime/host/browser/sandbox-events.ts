import type { Recorded } from '../../check/actions-file/record';
import type { FromProgram } from '../../protocol/messages';
import type { SceneNode } from '../../protocol/scene';

export type Status =
  /** Nothing has been run yet, or a recording is on show. */
  | { state: 'blank' }
  | { state: 'starting' }
  /** `limitedStop`: this browser refuses workers here, so Stop cannot end a loop that never waits. */
  | { state: 'running'; limitedStop: boolean }
  /** The program has been computing for seconds without waiting. It is `running` again once it answers. */
  | { state: 'notResponding' }
  | { state: 'ended'; failed: boolean }
  | { state: 'stopped' }
  | { state: 'failedToLoad'; reason: string };

/** Everything a program says, apart from the patches that the frame draws. */
export type ProgramMessage = Exclude<FromProgram, { type: 'patches' }>;

export type SandboxEvent =
  | { type: 'status'; status: Status }
  | { type: 'message'; message: ProgramMessage }
  /** What the user has done, as an actions file would say it. Sent only with `trace`. */
  | { type: 'acted'; recorded: Recorded }
  /** In inspect mode: the widget pointed at or reached by keyboard. `chosen` is a click or Enter on it. */
  | { type: 'inspect'; node: SceneNode | null; chosen: boolean }
  /** A key meant for the page was pressed in the frame: Ctrl/Cmd+Enter, or Escape in inspect mode. */
  | { type: 'shortcut'; name: 'run' | 'escape' }
  /** The size in pixels that would show every window without scrolling. */
  | { type: 'extent'; width: number; height: number };

export type Appearance = 'light' | 'dark';

/** A built file: where to fetch it, or for an offline export its content. */
export type Asset = { url: string } | { text: string };
