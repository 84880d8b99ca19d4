type Settle = (value: unknown) => void;

/**
 * QuickJS does not report a rejection that nobody handles, so an error in an `async` function called without
 * `await` would pass unseen here while failing in a browser. This replaces `Promise` with one that keeps track.
 * It sees `async` functions too, because code for QuickJS has them compiled to `new Promise`.
 *
 * Returns a function that takes the reasons of the rejections that are still unhandled.
 */
export function trackRejections(): () => unknown[] {
  const handled = new WeakSet<object>();
  let rejected: { promise: () => object; reason: unknown }[] = [];
  const { then } = Promise.prototype;

  class TrackedPromise extends Promise<unknown> {
    constructor(executor: (resolve: Settle, reject: Settle) => void) {
      super((resolve, reject) => {
        let settled = false;
        const failWith: Settle = (reason) => {
          rejected.push({ promise: () => this, reason });
          reject(reason);
        };
        const once =
          (settle: Settle): Settle =>
          (value) => {
            if (!settled) settle(value);
            settled = true;
          };
        // A promise that follows another is rejected by the engine, out of our sight, unless we pass it on.
        const follow: Settle = (value) =>
          void (value instanceof Promise ? value.then(resolve, failWith) : resolve(value));
        try {
          executor(once(follow), once(failWith));
        } catch (error) {
          once(failWith)(error);
        }
      });
    }
  }

  Reflect.defineProperty(TrackedPromise, 'name', { value: 'Promise' });
  Reflect.defineProperty(TrackedPromise.prototype, 'then', {
    value(this: Promise<unknown>, ...handlers: Parameters<typeof then>) {
      handled.add(this);
      return then.apply(this, handlers);
    },
  });
  Object.assign(globalThis, { Promise: TrackedPromise });

  return () => {
    const reasons = rejected.filter(({ promise }) => !handled.has(promise())).map(({ reason }) => reason);
    rejected = [];
    return reasons;
  };
}
