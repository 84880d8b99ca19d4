import { foreignName } from '../../protocol/mistakes';
import { RUNAWAYS } from '../../protocol/runaways';
import { type Advice, GuiError } from './errors';
import { inspect } from './inspect';

type Explanation = Advice & { message: string };

function notDefined(name: string): Explanation {
  return (
    foreignName(name) ?? {
      message: `\`${name}\` is not defined.`,
      hint: 'Check its spelling, and that it is declared outside any braces that this line is not in. Text needs quotes.',
    }
  );
}

function nothingThere(value: string, property: string): Explanation {
  return {
    message: `The program asked for \`${property}\` of something that is ${value}.`,
    hint:
      value === 'null'
        ? 'A cancelled popup gives null, and so does the event of a closed window. Test for that first.'
        : 'Look at what comes before the dot or the bracket: an index past the end, or a missing return, gives undefined.',
  };
}

/** The language's commonest errors in each engine's words (V8, QuickJS, Firefox), so that all read the same. */
const COMMON_ERRORS: [pattern: RegExp, explain: (parts: Record<string, string | undefined>) => Explanation][] = [
  [/call stack size|too much recursion|stack overflow/i, () => RUNAWAYS.recursion],
  [/out of memory|string too long|invalid string length|allocation failed/i, () => RUNAWAYS.memory],
  [/^'?(?<name>[\w$]+)'? is not defined$/, ({ name = '' }) => notDefined(name)],
  ...[
    /^Cannot (?:read|set) properties of (?<value>null|undefined) \(\w+ '(?<property>.*)'\)$/,
    /^cannot (?:read|set) property '(?<property>.*)' of (?<value>null|undefined)$/,
    /^can't access property "(?<property>.*)",.* is (?<value>null|undefined)$/,
  ].map((pattern): (typeof COMMON_ERRORS)[number] => [
    pattern,
    ({ value = '', property = '' }) => nothingThere(value, property),
  ]),
  [
    /(^| is )not a function$/,
    () => ({
      message: 'The program called something that is not a function.',
      hint: 'Check the spelling of the name before the round brackets, and what kind of value it belongs to.',
    }),
  ],
  [
    /before initialization$|is not initialized$/,
    () => ({
      message: 'A variable was used before the line that declares it.',
      hint: 'Move its `const` or `let` further up.',
    }),
  ],
];

/** What to tell the author about something that was thrown and never caught. */
export function explain(error: unknown): Explanation {
  if (error instanceof GuiError) return { message: error.message, ...error.advice };
  if (!(error instanceof Error)) return { message: `The program threw ${inspect(error)}.` };
  // A plain Error is the program's own, and its words are left as they are.
  for (const [pattern, words] of error.name === 'Error' ? [] : COMMON_ERRORS) {
    const match = pattern.exec(error.message);
    if (match) return words(match.groups ?? {});
  }
  return { message: `${error.name}: ${error.message}` };
}
