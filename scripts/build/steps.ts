import { chartStep } from './chart';
import type { BuildStep } from './step';

/** In order: a step may use what earlier ones wrote. */
export const STEPS: BuildStep[] = [chartStep];
