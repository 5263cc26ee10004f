/** Derives a value once for each immutable `key`, and keeps it as long as the key lives. Further arguments must follow from the key. */
export function remembered<Key extends object, Rest extends unknown[], Value>(
  derive: (key: Key, ...rest: Rest) => Value,
): typeof derive {
  const known = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, derive(key, ...rest));
    return known.get(key) as Value;
  };
}
