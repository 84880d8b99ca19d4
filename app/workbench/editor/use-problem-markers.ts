import { useEffect } from 'react';
import type { Problem } from '@/sandbox-runtime/protocol/program';
import { compile } from '../run/compile';
import type { Findings } from '../run/runner';
import type { Session } from '../session';
import type { EditorKit } from './load-editor';
import type { ProgramModels } from './monaco';

const PAUSE_MS = 600;

/** TypeScript underlines plain syntax errors itself. The compiler's word is added where it has more to say. */
const explains = ({ hint, fix, severity }: Problem): boolean => Boolean(hint ?? fix) || severity === 'warning';

/** Underlines what the last run or check found for as long as the file is unchanged, and what the compiler finds as you type. */
export function useProblemMarkers(session: Session, kit: EditorKit, models: ProgramModels): void {
  useEffect(() => {
    const { draft, runner, checker, program } = session;
    let compiled: Findings = { source: draft.source.get(), problems: [] };
    let pause: ReturnType<typeof setTimeout> | undefined;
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

    async function compileQuietly(): Promise<void> {
      const source = draft.source.get();
      // If the compiler cannot be loaded, Run is where that is said.
      const result = await compile(program.assets, source).catch(() => null);
      compiled = { source, problems: result?.problems.filter(explains) ?? [] };
      if (live) mark();
    }

    function changed(): void {
      mark();
      clearTimeout(pause);
      pause = setTimeout(() => void compileQuietly(), PAUSE_MS);
    }

    // Someone who only reads a recipe never needs the compiler.
    if (program.bundle && !draft.edited) mark();
    else changed();
    const stops = [draft.source.subscribe(changed), runner.findings.subscribe(mark), checker.state.subscribe(mark)];
    return () => {
      live = false;
      clearTimeout(pause);
      for (const stop of stops) stop();
    };
  }, [session, kit, models]);
}
