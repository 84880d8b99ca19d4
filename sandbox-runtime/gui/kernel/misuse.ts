import { missingAwait } from '../../protocol/mistakes';
import { GuiError } from './errors';
import { nearest } from './spelling';

/** Names that the language looks for on any object. */
export const PROBED = new Set(['then', 'toJSON']);

/** Explains `const [event, values] = window.read()`, which the engine would only call "not iterable". */
export function mustBeAwaited<T>(name: string, promise: Promise<T>): Promise<T> {
  // Noted now, because QuickJS puts an error in destructuring on the line of the statement before.
  const call = new Error();
  return Object.assign(promise, {
    [Symbol.iterator]() {
      const { message, ...advice } = missingAwait(name);
      throw Object.assign(new GuiError(message, advice), { stack: call.stack });
    },
  });
}

/** The name of the member of `object` that `name` is probably a misspelling of. */
export function similarMember(object: object, name: string): string | undefined {
  const names: string[] = [];
  for (let level = object; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    if (level !== object) names.push(...Object.getOwnPropertyNames(level));
  }
  return nearest(name, names);
}

export function missingMember(owner: string, name: string, similar: string | undefined): GuiError {
  return new GuiError(`${owner} has no method or property named ${name}.`, {
    hint: similar
      ? `Did you mean ${similar}?`
      : 'Change an element with `update(...)`, and read it with `get()` or from `values`.',
    recipe: 'updating-elements',
  });
}

/** What a web page's widgets are changed by. Here they would only be new properties that nothing looks at. */
const DOM_PROPERTIES = new Set(['value', 'text', 'textContent', 'innerText', 'innerHTML', 'checked', 'disabled']);

/** Makes an unknown name on any object of this prototype an error that suggests the right one. */
export function explainMissingMembers<T extends object>(prototype: T, nameOf: (object: T) => string): void {
  const fallback = new Proxy(Object.getPrototypeOf(prototype), {
    get(target, name, object) {
      if (typeof name === 'symbol' || name in target || PROBED.has(name)) return Reflect.get(target, name, object);
      throw missingMember(nameOf(object), name, similarMember(object, name));
    },
    set(target, name, value, object) {
      if (typeof name === 'symbol' || !DOM_PROPERTIES.has(name)) return Reflect.set(target, name, value, object);
      throw new GuiError(`Assigning to \`${name}\` does not change the ${nameOf(object)}.`, {
        hint: 'Change an element with `update(...)`.',
        recipe: 'updating-elements',
      });
    },
  });
  Object.setPrototypeOf(prototype, fallback);
}
