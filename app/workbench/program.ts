import type { Bundle, Call, Disk, Source } from '@/sandbox-runtime/protocol/program';

/** The contents of dist/assets/manifest.json: each asset's name, and the URL it is served at. */
export type Assets = Record<string, string>;

/** What a page tells a workbench. Plain data, so that a server component can pass it. */
export interface Program {
  /** Names the draft: `recipes/<recipe>`, `labs/<lab>/<exercise>` or `playground`. Unique within a page. */
  id: string;
  /** The recipe's or exercise's id. It names the program's settings file, and downloads. */
  name: string;
  /** The recipe or the starter: what Reset goes back to. */
  source: Source;
  /** What Run calls. Without it, the program is its top level. */
  call?: Call;
  /** The private files that the program starts with. */
  disk?: Disk;
  /** `source`, compiled. With it, a program that has not been edited runs as soon as it is seen. */
  bundle?: Bundle;
  /** Where the compiled checks are served, as an ES module. Without it, there is no Check button. */
  checksUrl?: string;
  assets: Assets;
}
