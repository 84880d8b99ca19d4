import { chartStep } from './chart';
import { fontsStep } from './fonts';
import { frameStep } from './frame';
import { nodeStep } from './node';
import { runtimeStep } from './runtime';
import { siteStep } from './site';
import type { BuildStep } from './step';

/** In order: a step may use what earlier ones wrote. */
export const STEPS: BuildStep[] = [runtimeStep, nodeStep, chartStep, frameStep, fontsStep, siteStep];
