export { CheckerError, compileChecks } from './checkers';
export {
  createGrader,
  fullAllowance,
  GRADING_THREADS,
  type Grader,
  type GradeRequest,
  type RunRequest,
} from './grader';
export { compileSource, readSource } from './source';
export type { RunResult } from './thread';
