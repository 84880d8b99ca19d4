import { GuiError } from '../kernel/errors';
import { MODULES } from '../kernel/modules';
import { currentScope, type Variable } from './scope';

/** What has been declared in the REPL. The program never sees it. */
const own = new Map<string, unknown>();
const DECLARATION = /^\s*(?:const|let|var)\s+([\w$]+)/;

const find = (name: string | symbol): Variable | undefined => currentScope().variables.find(([one]) => one === name);

const scope = new Proxy(
  {},
  {
    has: (_, name) => name === 'sg' || own.has(String(name)) || find(name) !== undefined,
    get(_, name) {
      if (own.has(String(name))) return own.get(String(name));
      const variable = find(name);
      if (variable) return variable[1]();
      return name === 'sg' ? MODULES.simplegui : undefined;
    },
    set(_, name, value) {
      const setter = find(name)?.[2];
      if (own.has(String(name))) own.set(String(name), value);
      else if (setter) setter(value);
      else throw new GuiError(`\`${String(name)}\` is a constant, so it cannot be given a new value.`);
      return true;
    },
  },
);

/** Runs JavaScript as if it stood where the program is waiting. */
export function evaluate(code: string): unknown {
  const [declaration = '', name] = DECLARATION.exec(code) ?? [];
  // `with` is the one way to lend variables to code, and only a function made at run time may use it.
  const run = Function('with (this) return eval(arguments[0])');
  if (name === undefined)
    return run.call(scope, /^\s*\{[^;]*\}\s*$/.test(code) ? `(${code})` : `'use strict'; undefined; ${code}`);
  const value: unknown = run.call(scope, `'use strict'; let __value${code.slice(declaration.length)}\n; __value`);
  own.set(name, value);
  return value;
}
