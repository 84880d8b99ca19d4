import { useEffect } from 'react';
import type { Compiled, Problem } from '@/sandbox-runtime/protocol/program';
import { compile } from '../run/compile';
import type { Findings } from '../run/runner';
import type { Session } from '../session';
import type { EditorKit } from './load-editor';
import type { ProgramModels } from './monaco';

/** Compiling starts in any pause, so that Run finds the bundle ready. Underlines wait until the typing has stopped. */
const PAUSE_MS = { compile: 200, underline: 600 };

/** TypeScript underlines plain syntax errors itself. The compiler's word is added where it has more to say. */
const explains = ({ hint, fix, severity }: Problem): boolean => Boolean(hint ?? fix) || severity === 'warning';

/** Underlines what the last run or check found for as long as the file is unchanged, and what the compiler finds as you type. */
export function useProblemMarkers(session: Session, kit: EditorKit, models: ProgramModels): void {
  useEffect(() => {
    const { draft, runner, checker, program } = session;
    let compiled: Findings = { source: draft.source.get(), problems: [] };
    let pauses: ReturnType<typeof setTimeout>[] = [];
    let live = true;

    function checked(): Findings[] {
      const check = checker.state.get();
      if (check.state !== 'checked') return [];
      return [{ source: check.source, problems: check.report.checks.flatMap(({ problem }) => problem ?? []) }];
    }

    function mark(): void {
      const { files } = draft.source.get();
      for (const [name, model] of models.byName) {
        const problems = [runner.findings.get(), ...checked(), compiled]
          .filter(({ source }) => source.files[name] === files[name])
          .flatMap((findings) => findings.problems.filter(({ location }) => location?.file === name));
        const distinct = new Map(problems.map((problem) => [`${problem.location?.line} ${problem.message}`, problem]));
        kit.markProblems(model, [...distinct.values()]);
      }
    }

    // If the compiler cannot be loaded, Run is where that is said.
    const compileQuietly = (): Promise<Compiled | null> =>
      compile(program.assets, draft.source.get()).catch(() => null);

    async function underline(): Promise<void> {
      const source = draft.source.get();
      const result = await compileQuietly();
      compiled = { source, problems: result?.problems.filter(explains) ?? [] };
      if (live) mark();
    }

    function changed(): void {
      mark();
      pauses.forEach(clearTimeout);
      pauses = [setTimeout(compileQuietly, PAUSE_MS.compile), setTimeout(underline, PAUSE_MS.underline)];
    }

    // Someone who only reads a recipe never needs the compiler.
    if (program.bundle && !draft.edited) mark();
    else changed();
    const stops = [draft.source.subscribe(changed), runner.findings.subscribe(mark), checker.state.subscribe(mark)];
    return () => {
      live = false;
      pauses.forEach(clearTimeout);
      for (const stop of stops) stop();
    };
  }, [session, kit, models]);
}
