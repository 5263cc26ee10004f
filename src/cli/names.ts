/** Gives out names, with a number after each that is taken. Names with the same `keyOf` count as one. */
export function uniqueNames(used: readonly string[] = [], keyOf = (name: string) => name) {
  const taken = new Set(used.map(keyOf));
  return {
    take(stem: string): string {
      let name = stem;
      for (let copy = 2; taken.has(keyOf(name)); copy++) name = `${stem} ${copy}`;
      taken.add(keyOf(name));
      return name;
    },
    release: (name: string) => taken.delete(keyOf(name)),
  };
}
