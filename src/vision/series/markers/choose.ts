// Decides which candidates are the markers of a series.
import { distance, leastBy, nearestOnLine } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Example } from '../../recognise/matches.ts';
import type { Candidate } from './candidates.ts';
import { chainThrough, type Chain } from './joined.ts';

export interface Choice {
  readonly chosen: readonly Candidate[];
  readonly leftOut: readonly Candidate[];
  readonly isJoined: boolean;
}

/** Of a chain's length: with more likes than this beside it, its line is a fit through a cloud. */
const MOST_LOOSE = 0.35;
/** The odds from which a marker belongs, though the line passes it by. */
const CLEARLY_ALIKE = 0.8;

/** The lowest odds of a clear marker that lies on the chain's line. */
const ON_THE_LINE = -0.75;
/** In sizes: nearer to a member in X, it shares that member's X. */
const OWN_X = 0.7;

/** What the chain passes without a link of its own look, as where another series' line lies over it. */
function passedBy({ members }: Chain, candidates: readonly Candidate[], size: number): Candidate[] {
  const passed: Candidate[] = [];
  const likely = candidates.filter(({ odds, any }) => odds > ON_THE_LINE && any > 0.5);
  for (const at of likely.sort((a, b) => b.odds - a.odds)) {
    const hasRoom = [...members, ...passed].every(({ px }) => Math.abs(px - at.px) > OWN_X * size);
    if (hasRoom && nearestOnLine(at, members).away < size) passed.push(at);
  }
  return passed;
}

export function chosenAmong(analysis: FigureAnalysis, example: Example, candidates: readonly Candidate[]): Choice {
  const { size } = example;
  const clicked = leastBy(
    candidates.filter((at) => distance(at, example) < size / 2),
    (at) => distance(at, example) / size - at.odds / 10,
  );
  const likes = candidates.filter((candidate) => candidate.odds > 0 || candidate === clicked);
  // A chain runs from left to right.
  const chain = clicked && !analysis.layout.isOnItsSide ? chainThrough(analysis, candidates, clicked, size) : undefined;
  const loose = likes.filter((like) => chain && !chain.members.includes(like) && !chain.isLinked(like));
  const isJoined = chain !== undefined && loose.length <= MOST_LOOSE * chain.members.length;
  const hasOwnX = (like: Candidate) => chain?.members.every(({ px }) => Math.abs(px - like.px) > 0.3 * size);
  const members = isJoined ? [...chain.members, ...passedBy(chain, candidates, size)] : likes;
  const strays = isJoined ? loose.filter((like) => like.odds > CLEARLY_ALIKE && hasOwnX(like)) : [];
  const chosen = [...new Set([...members, ...strays])];
  const taken = new Set(chosen);
  return {
    chosen: chosen.sort((a, b) => (analysis.layout.isOnItsSide ? b.py - a.py : a.px - b.px)),
    leftOut: candidates.filter((candidate) => !taken.has(candidate)),
    isJoined,
  };
}
