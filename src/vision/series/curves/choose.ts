// The curves of a plot: proposed from each stretch of line that nothing explains and from each legend key, and selected.
import type { Box } from '../../../core/image/region.ts';
import { OutOfTime } from '../../../core/time-limit.ts';
import { explainedBy, select, worthOf } from '../select.ts';
import { likenessTo } from './likeness.ts';
import { proposalsFrom, proposalsLike, sampleAround, type Proposal } from './proposal.ts';
import type { Ridges } from './ridges.ts';
import { sampleOfKey, seedLike, seedsIn } from './seeds.ts';
import { uncrossed, withLoopsClosed } from './together.ts';

export interface ChosenCurves {
  readonly curves: readonly Proposal[];
  /** Why proposing ended before all the ink was tried. */
  readonly cut?: OutOfTime | 'tangle';
}

/** So many seeds that lead to nothing new, or so many in all, make a tangle. */
const [MOST_FAILURES, MOST_SEEDS] = [16, 100];

export async function chosenCurves(ridges: Ridges, keys: readonly Box[]): Promise<ChosenCurves> {
  const { checkTime } = ridges.analysis;
  const count = ridges.cells.length;
  const proposals: Proposal[] = [];
  let cut: ChosenCurves['cut'];
  try {
    const explained = new Float32Array(count);
    let [seeds, failures] = [0, 0];
    for (const seed of seedsIn(ridges, explained)) {
      if (++seeds > MOST_SEEDS) cut = 'tangle';
      if (cut ?? failures === MOST_FAILURES) break;
      checkTime?.();
      const made = await proposalsFrom(ridges, await likenessTo(ridges, sampleAround(ridges, seed)), seed, explained);
      if (made.every((proposal) => worthOf(proposal, explained) < 0)) failures++;
      proposals.push(...made);
      explainedBy(made.slice(0, 1), count, explained);
    }
    for (const sample of keys.flatMap((box) => sampleOfKey(ridges, box) ?? [])) {
      const likeness = await likenessTo(ridges, sample);
      const seed = seedLike(ridges, likeness);
      if (seed !== undefined) proposals.push(...(await proposalsFrom(ridges, likeness, seed, new Float32Array(count))));
    }
    // Each again, now that the others are known, so that two do not take one branch.
    const chosen = select(proposals, count);
    for (const member of chosen.length > 1 ? chosen : []) {
      checkTime?.();
      const others = chosen.filter((other) => other !== member);
      proposals.push(...proposalsLike(ridges, member.likeness, member.start, explainedBy(others, count)));
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    cut = error;
  }
  return { curves: withLoopsClosed(ridges, uncrossed(ridges, select(proposals, count))), cut };
}
