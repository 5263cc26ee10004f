// Chooses, among candidates that may overlap, the set that explains most ink at least cost. This is the uncapacitated
// facility location problem: a greedy start is improved by adding, dropping and exchanging one candidate at a time, so
// the result is one that no such step improves, and not always the best.

export interface Explanation {
  /** The pieces of ink that it would draw, and how much of each it accounts for. A piece counts once, at its best. */
  readonly pieces: ArrayLike<number>;
  readonly amounts: ArrayLike<number>;
  /** Of being a series, and of what it would draw that is not there. */
  readonly cost: number;
}

/** For each piece, the most that any of them accounts for. */
export function explainedBy(chosen: Iterable<Explanation>, count: number, into = new Float32Array(count)) {
  for (const { pieces, amounts } of chosen) {
    for (let k = 0; k < pieces.length; k++) into[pieces[k]] = Math.max(into[pieces[k]], amounts[k]);
  }
  return into;
}

/** What it adds to what is explained already, less its cost. */
export function worthOf({ pieces, amounts, cost }: Explanation, explained: Float32Array): number {
  let worth = -cost;
  for (let k = 0; k < pieces.length; k++) worth += Math.max(0, amounts[k] - explained[pieces[k]]);
  return worth;
}

const LEAST_GAIN = 1e-3;

/** `count` is the number of pieces, and `given` what is in the plot in any case. */
export function select<Candidate extends Explanation>(
  candidates: readonly Candidate[],
  count: number,
  given: readonly Explanation[] = [],
): Candidate[] {
  function bestBeside(chosen: readonly Candidate[]) {
    const explained = explainedBy([...given, ...chosen], count);
    let best: { candidate?: Candidate; worth: number } = { worth: 0 };
    for (const candidate of candidates) {
      const worth = chosen.includes(candidate) ? 0 : worthOf(candidate, explained);
      if (worth > best.worth) best = { candidate, worth };
    }
    return { ...best, explained };
  }
  let chosen: Candidate[] = [];
  for (let isImproved = true; isImproved;) {
    for (let added; (added = bestBeside(chosen).candidate);) chosen.push(added);
    isImproved = false;
    for (const member of chosen.toReversed()) {
      const others = chosen.filter((other) => other !== member);
      const { candidate, worth, explained } = bestBeside(others);
      if (worth < worthOf(member, explained) + LEAST_GAIN) continue;
      [chosen, isImproved] = [candidate ? [...others, candidate] : others, true];
    }
  }
  return chosen;
}
