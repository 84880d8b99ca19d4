import { link } from '../kernel/link';

export type Variable = [name: string, get: () => unknown, set?: (value: unknown) => void];
type Place = [file: string, line: number, inside: string | null];

/** What the compiler attaches to each `await`: see compile/scopes.ts. */
type Scope = () => [Place, ...Variable[]];

let current: Scope | undefined;
let previous: Scope | undefined;
let unclaimedWait = false;

/** The library has begun to wait for the user. The next `await` to be reached is the one that waits for that. */
export function beginWait(): void {
  unclaimedWait = true;
}

/** Called by every `await` in the program, with what it awaits, which passes through unchanged. */
export function noteScope<T>(awaited: T, scope: Scope): T {
  if (link.options.trace && (unclaimedWait || !current)) [previous, current] = [current, scope];
  unclaimedWait = false;
  return awaited;
}

function isDeclaredYet([, get]: Variable): boolean {
  try {
    get();
    return true;
  } catch {
    return false;
  }
}

/**
 * Where the program last waited for the user, and what it can see from there. At `const [event] = await …` in a loop,
 * this turn's `event` does not exist yet, so the last turn's is given.
 */
export function currentScope(): { place?: Place; variables: Variable[] } {
  const [place, ...variables] = current?.() ?? [];
  const [lastPlace, ...lastTurn] = previous?.() ?? [];
  const fallbacks = String(lastPlace) === String(place) ? lastTurn : [];
  return {
    place,
    variables: variables.flatMap((variable) =>
      [variable, ...fallbacks.filter(([name]) => name === variable[0])].filter(isDeclaredYet).slice(0, 1),
    ),
  };
}
