import * as simplegui from '../index';
import * as plot from '../plot/index';
import { GuiError } from './errors';
import { nearest } from './spelling';
import { whyUnavailable } from './unavailable';

/** Names that the language, or the bundler's glue, looks for on any object. */
const PROBED = new Set(['then', 'toJSON', '__esModule', 'default']);

/** Copies a module's exports onto an object that explains a name it lacks. */
function explained(name: string, exports: object): object {
  const fallback = new Proxy(
    {},
    {
      get(target, property) {
        if (typeof property === 'symbol' || property in target || PROBED.has(property))
          return Reflect.get(target, property);
        const unavailable = whyUnavailable(property);
        if (unavailable) throw new GuiError(unavailable.message, { hint: unavailable.hint });
        const similar = nearest(property, Object.keys(exports));
        throw new GuiError(`'${name}' has nothing named ${property}.`, {
          hint: similar && `Did you mean ${similar}?`,
          recipe: 'one-shot-window',
        });
      },
    },
  );
  return Object.setPrototypeOf({ ...exports }, fallback);
}

/** What a program can import. compile/imports.ts lists the same names. */
export const MODULES: Record<string, object> = {
  simplegui: explained('simplegui', simplegui),
  'simplegui/plot': explained('simplegui/plot', plot),
};
