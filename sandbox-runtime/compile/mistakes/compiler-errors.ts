import type { Location, Problem } from '../../protocol/program';

/** The compiler's errors that beginners meet most, with what to do about each. */
const HINTS: [message: RegExp, hint: string][] = [
  [
    /^Expected "[\])}]" but found end of file|^Unexpected end of file/,
    'A bracket that was opened further up has not been closed.',
  ],
  [
    /^Expected "[\])}]" but found "[\])};]"/,
    'The brackets do not match. Each one that is opened must be closed, innermost first.',
  ],
  [/^Expected "[\])}]" but found/, 'A comma, or a closing bracket, is probably missing just before this.'],
  [
    /^Unterminated string literal/,
    'The text needs the same kind of quote at its end as at its start, on the same line.',
  ],
  [/^Cannot assign to ".*" because it is a constant/, 'Declare it with `let` in place of `const` if it has to change.'],
  [
    /has already been declared$/,
    'To give a variable a new value, leave out `const` or `let`. Otherwise choose another name.',
  ],
];

/** Adds advice to an error from the compiler. `related` is the other place that the compiler pointed at. */
export function explainCompilerError(problem: Problem, related: Location | undefined): Problem {
  if (problem.message.startsWith('"await" can only be used inside an "async" function')) {
    return {
      ...problem,
      message: '`await` can be used only in a function that is marked `async`.',
      hint: 'Put `async` in front of the function, and `await` in front of each call of it.',
      recipe: 'persistent-window',
      fix: related && { title: 'Add async', location: { ...related, length: 0 }, text: 'async ' },
    };
  }
  return { ...problem, hint: problem.hint ?? HINTS.find(([message]) => message.test(problem.message))?.[1] };
}
