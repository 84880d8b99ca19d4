export { CheckerError, compileChecks } from './checkers';
export { createGrader, type Grader, type GradeRequest, type RunRequest } from './grader';
export { compileSource, readSource } from './source';
export type { RunResult } from './thread';
