/** Keeps the last few results for each owner, such as a figure, by a key that says all that they depend on. */
export function recentResults<Value>(count: number): (owner: object, key: string, derive: () => Value) => Value {
  const resultsOf = new WeakMap<object, Map<string, { value: Value }>>();
  return (owner, key, derive) => {
    const results = resultsOf.get(owner) ?? new Map<string, { value: Value }>();
    resultsOf.set(owner, results);
    const known = results.get(key);
    const result = known ?? { value: derive() };
    // What failed, such as for want of a download, is tried again.
    if (!known && result.value instanceof Promise) result.value.catch(() => results.delete(key));
    results.delete(key);
    results.set(key, result);
    if (results.size > count) results.delete([...results.keys()][0]);
    return result.value;
  };
}
