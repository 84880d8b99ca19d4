import type { Point } from '../../protocol/props';
import { bundleFrames } from '../../protocol/stack';

export interface Advice {
  /** How to fix it. */
  hint?: string;
  /** The id of the recipe that teaches it. */
  recipe?: string;
}

/** A mistake that the library can explain. */
export class GuiError extends Error {
  constructor(
    message: string,
    readonly advice: Advice = {},
  ) {
    super(message);
  }
}

/** The program's own frames in an error's stack trace, innermost first. */
export function programFrames(error: unknown): Point[] {
  return error instanceof Error && typeof error.stack === 'string' ? bundleFrames(error.stack) : [];
}

/** Where the program is now. */
export const currentFrames = (): Point[] => programFrames(new Error());
