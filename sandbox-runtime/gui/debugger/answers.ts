import { explain } from '../kernel/explain';
import { inspect } from '../kernel/inspect';
import { send } from '../kernel/link';
import { flushOutput } from '../kernel/output';
import { evaluate } from './evaluate';
import { currentScope } from './scope';

interface Shown {
  text: string;
  failed: boolean;
}

const MAX_LENGTH = 2000;
const AWAITED = /^\s*await\s/;

const failure = (error: unknown): Shown => ({ text: explain(error).message.slice(0, MAX_LENGTH), failed: true });

function attempt(get: () => unknown): Shown {
  try {
    const text = inspect(get());
    return { text: text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text, failed: false };
  } catch (error) {
    return failure(error);
  }
}

export function answerVariables(watches: string[]): void {
  const { place, variables } = currentScope();
  send({
    type: 'variables',
    place: place ? { file: place[0], line: place[1], inside: place[2] } : null,
    variables: variables.map(([name, get]) => ({ name, ...attempt(get) })),
    watches: watches.map((name) => ({ name, ...attempt(() => evaluate(name)) })),
  });
}

/** A mistake in the REPL is only an answer: it never ends the program. */
export function answerEvaluate(id: number, code: string): void {
  const answer = (shown: Shown): void => {
    flushOutput();
    send({ type: 'evaluated', id, ...shown });
  };
  try {
    const value = evaluate(code.replace(AWAITED, ''));
    if (!AWAITED.test(code)) answer(attempt(() => value));
    Promise.resolve(value).then(
      (result) => AWAITED.test(code) && answer(attempt(() => result)),
      (error: unknown) => answer(failure(error)),
    );
  } catch (error) {
    answer(failure(error));
  }
}
