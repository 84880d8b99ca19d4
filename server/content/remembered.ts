/** Does the work once for each object, and keeps the result as long as the object lives. A failure is tried again. */
export function remembered<Key extends object, Result>(
  work: (key: Key) => Promise<Result>,
): (key: Key) => Promise<Result> {
  const results = new WeakMap<Key, Promise<Result>>();
  return (key) => {
    let result = results.get(key);
    if (!result) {
      result = work(key);
      results.set(key, result);
      result.catch(() => results.delete(key));
    }
    return result;
  };
}
