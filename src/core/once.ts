/** Loads at the first call, and again only after that has failed. */
export function once<Args extends unknown[], Value>(load: (...args: Args) => Promise<Value>): typeof load {
  let loading: Promise<Value> | undefined;
  return (...args) =>
    (loading ??= load(...args).catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
