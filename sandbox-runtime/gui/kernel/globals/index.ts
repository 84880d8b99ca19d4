import { clearTimer, now, setTimer } from '../clock';
import { GuiError } from '../errors';
import { brief } from '../inspect';
import { fail } from '../problems';
import { structuredClone } from './clone';
import { console } from './console';
import { atob, btoa, TextDecoder, TextEncoder } from './encoding';
import { installLocale } from './locale';

/** The language's own globals that every engine has. */
const LANGUAGE = `AggregateError Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Error EvalError
  Float32Array Float64Array Function Infinity Int16Array Int32Array Int8Array JSON Map Math NaN Number Object Promise
  Proxy RangeError ReferenceError Reflect RegExp Set String Symbol SyntaxError TypeError URIError Uint16Array Uint32Array
  Uint8Array Uint8ClampedArray WeakMap WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent escape eval
  globalThis isFinite isNaN parseFloat parseInt undefined unescape`.split(/\s+/);

function timerFunction(name: string, repeat: boolean) {
  return (task: unknown, ms: unknown = 0, ...args: unknown[]): number => {
    if (typeof task === 'function') return setTimer(() => task(...args), Number(ms), repeat);
    throw new GuiError(`${name} needs a function to call later, but it was given ${brief(task)}.`, {
      hint: `Write ${name}(() => doSomething(), 1000).`,
    });
  };
}

/** A `Date` that asks our clock what time it is. */
function clockDate(): DateConstructor {
  return new Proxy(Date, {
    construct: (target, args, subclass) => Reflect.construct(target, args.length > 0 ? args : [now()], subclass),
    apply: (target) => new target(now()).toString(),
    get: (target, name) => (name === 'now' ? () => Math.floor(now()) : Reflect.get(target, name)),
  });
}

function removeEngineGlobals(): void {
  const kept = new Set([...LANGUAGE, 'constructor']);
  for (let scope = globalThis; scope && scope !== Object.prototype; scope = Object.getPrototypeOf(scope)) {
    for (const name of Object.getOwnPropertyNames(scope)) if (!kept.has(name)) Reflect.deleteProperty(scope, name);
  }
}

/** Gives every engine the same globals, or right code would fail on Submit. globals.d.ts declares them. */
export function installGlobals(): void {
  let origin: number | undefined;
  const ours = {
    console,
    setTimeout: timerFunction('setTimeout', false),
    setInterval: timerFunction('setInterval', true),
    clearTimeout: clearTimer,
    clearInterval: clearTimer,
    queueMicrotask: (task: () => void): void => void Promise.resolve().then(task).catch(fail),
    Date: clockDate(),
    performance: { now: (): number => now() - (origin ??= now()) },
    structuredClone,
    atob,
    btoa,
    TextDecoder,
    TextEncoder,
  };
  installLocale();
  removeEngineGlobals();
  for (const [name, value] of Object.entries(ours)) {
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  }
}
