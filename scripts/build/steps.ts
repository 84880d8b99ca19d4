import { chartStep } from './chart';
import { declarationsStep } from './declarations';
import { editorStep } from './editor';
import { fontsStep } from './fonts';
import { frameStep } from './frame';
import { nodeStep } from './node';
import { picturesStep } from './pictures';
import { referenceStep } from './reference';
import { runtimeStep } from './runtime';
import { siteStep } from './site';
import type { BuildStep } from './step';
import { compilerStep, playerStep } from './workbench';

/** In order: a step may use what earlier ones wrote. */
export const STEPS: BuildStep[] = [
  runtimeStep,
  nodeStep,
  chartStep,
  frameStep,
  picturesStep,
  fontsStep,
  declarationsStep,
  referenceStep,
  editorStep,
  compilerStep,
  playerStep,
  siteStep,
];
