import { join } from 'node:path';
import type { Disk, Problem, Source } from '@/sandbox-runtime/protocol/program';
import type { CheckResult, Report } from '@/sandbox-runtime/protocol/results';
import type { Grader } from '../../grading';
import { readText } from '../../text-files';
import { FIRST_FRAME } from '../first-frame';
import { filesIn } from '../folders';
import type { ContentProblem, Exercise, PlacedSource, Recipe } from '../model';
import { lineWith, placeProblem } from '../problems';
import { readAnswer } from '../read-pages';
import type { TypeErrors } from './types';

interface Trial {
  name?: string;
  disk?: Disk;
  checkFiles: string[];
  record?: boolean;
}

const EXPECTED_FEEDBACK = /^\s*\/\/ Expected feedback:(.*)$/;

const isError = ({ severity }: Problem): boolean => severity === 'error';

/** Where a check is written, as far as its name shows. */
function placeOfCheck(name: string, checkFiles: string[]): Omit<ContentProblem, 'message'> | undefined {
  return checkFiles.map((file) => ({ file, line: lineWith(file, name) ?? 0 })).find(({ line }) => line > 0);
}

/** Runs content's programs past their checks. Each method gives what is wrong, and throws if a checker is broken. */
export class ProgramTrials {
  constructor(
    private readonly grader: Grader,
    private readonly types: TypeErrors,
    private readonly seed: number,
  ) {}

  /** Each checker has a run of its own, as on Submit, and the first that fails is the last. */
  private async grade(source: Source, { checkFiles: [checkFile = '', ...later], ...trial }: Trial): Promise<Report> {
    const report = await this.grader.grade({ ...trial, source, seed: this.seed, checkFiles: [checkFile] });
    return report.passed && later.length > 0 ? this.grade(source, { ...trial, checkFiles: later }) : report;
  }

  private async mustPass(program: PlacedSource, trial: Trial): Promise<ContentProblem[]> {
    const report = await this.grade(program.source, { ...trial, record: true });
    const errors = report.problems.filter(isError).map((problem) => placeProblem(problem, program));
    if (errors.length > 0) return errors;

    const failure = ({ name, message, problem }: CheckResult): ContentProblem => {
      if (problem?.location) return placeProblem(problem, program);
      const place = placeOfCheck(
        name,
        trial.checkFiles.filter((file) => file !== FIRST_FRAME),
      );
      return {
        ...(place ?? { file: program.file, line: (program.offset ?? 0) + 1 }),
        message: `"${name}" fails. ${message}`,
      };
    };
    // Students copy these programs, so a warning is a problem too.
    const raised = report.checks.flatMap(({ recording }) => recording?.steps ?? []).flatMap(({ problems }) => problems);
    const warnings = [...report.problems, ...raised]
      .filter((one) => !isError(one))
      .map((one) => placeProblem(one, program));
    return [
      ...this.types.ofProgram(program),
      ...warnings,
      ...report.checks.filter(({ passed }) => !passed).map(failure),
    ];
  }

  private async mustFail(program: PlacedSource, trial: Trial): Promise<ContentProblem[]> {
    const { file } = program;
    const report = await this.grade(program.source, trial);
    if (report.passed) return [{ file, line: 1, message: 'This should fail, but it passes every check.' }];

    const feedback = [...report.problems.filter(isError), ...report.checks].flatMap(({ message }) => message ?? []);
    return readText(file)
      .split('\n')
      .flatMap((text, index) => {
        const expected = EXPECTED_FEEDBACK.exec(text)?.[1]?.trim();
        if (expected === undefined || feedback.some((message) => message.includes(expected))) return [];
        const given = [...new Set(feedback)].map((message) => `\n    ${message}`).join('');
        return [{ file, line: index + 1, message: `No feedback contains "${expected}". The feedback is:${given}` }];
      });
  }

  /** A program without checks of its own. */
  starts(program: PlacedSource): Promise<ContentProblem[]> {
    return this.mustPass(program, { checkFiles: [FIRST_FRAME] });
  }

  async recipe({ id: name, source, folder, disk, checkFile }: Recipe): Promise<ContentProblem[]> {
    const problems = await this.mustPass(
      { source, file: join(folder, 'main.ts') },
      { name, disk, checkFiles: [checkFile] },
    );
    if (problems.length === 0) await this.grader.recordExample({ name, source, disk, checkFile });
    return [...problems, ...this.types.ofChecker(checkFile)];
  }

  async exercise(exercise: Exercise): Promise<ContentProblem[]> {
    const { id, folder, disk, solution, starter, checkFile, hiddenCheckFile } = exercise;
    const checkFiles = [checkFile, hiddenCheckFile ?? []].flat();
    const trial = { name: id, disk, checkFiles };
    const wrongAnswers = (await filesIn(join(folder, 'wrong'), '.ts')).map((file) => {
      // It is written as if it stood beside the starter, and may import what the starter does.
      const { entry, files } = readAnswer(id, file);
      return { source: { entry, files: { ...solution.files, ...starter.files, ...files } }, file };
    });
    const problems = await Promise.all([
      this.mustPass({ source: solution, file: join(folder, 'solution.ts') }, trial),
      ...[{ source: starter, file: join(folder, 'starter.ts') }, ...wrongAnswers].map((answer) =>
        this.mustFail(answer, trial),
      ),
    ]);
    return [...problems.flat(), ...checkFiles.flatMap((file) => this.types.ofChecker(file))];
  }

  /** What the page does with a solution that passes: it plays the example, and Run makes the call. */
  async showing(exercise: Exercise, exampleLine: number | undefined): Promise<ContentProblem[]> {
    const { id: name, file, solution: source, call, disk, checkFile } = exercise;
    const problems: ContentProblem[] = [];
    if (!(await this.grader.recordExample({ name, source, disk, checkFile })) && exampleLine) {
      problems.push({ file, line: exampleLine, message: '<Example /> needs check.ts to export an example.' });
    }
    const error = call && (await this.grader.run({ name, source, disk, call, seed: this.seed })).problems.find(isError);
    if (error) {
      problems.push({
        file,
        line: lineWith(file, 'call:') ?? 1,
        message: `The solution fails when Run makes this call. ${error.message}`,
      });
    }
    return problems;
  }
}
