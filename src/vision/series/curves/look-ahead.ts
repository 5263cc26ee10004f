// Weighs the ways that lead on from a place on a ridge (Dijkstra's search). Ink with the clicked look pays; turns, gaps
// and other ink cost. What lies further ahead counts for less, so that a long line does not justify a wild turn.
import FlatQueue from 'flatqueue';
import { COUNT, HEADINGS, TURN_COSTS, TURNS, type Moves } from './moves.ts';
import { Visits } from './visits.ts';

/** The most that any amount of ink ahead can pay. */
export const MOST_PAY = 10;
/** In cells of own ink: what lies this far ahead counts for about a third. */
const HORIZON = 14;
/** The weight at which a way is looked at no further. */
const FURTHEST = 0.03;
/** What is left of the cost of a turn that the ridge leaves no choice about. */
const FORCED_TURN = 0.15;
/** Of turning back along X: at all, and sharply, as from one curve onto another that starts with it. */
const [TURNING_BACK, DOUBLING_BACK] = [1.5, 4];
/** Of a cell under other ink: at first, and after many. */
const [FIRST_HIDDEN, LONG_HIDDEN] = [0.1, 0.006];
/** For each cell of own ink. */
const REGAIN = 0.4;
/** In cells: going back along X by no more than this is a wobble. */
const LONGEST_RETREAT = 3;
const UNLIKE = 0.3;
/** Another way that pays within this much of the best is a close call. */
export const CLOSE_CALL = 1;
/** A way that reaches a cell at this much more cost than the first is given up. */
const BEAM = 2;
const MOST_STEPS = 12_000;

export interface Step {
  readonly cell: number;
  readonly heading: number;
  readonly before?: Step;
  /** The costs so far, each times the weight that it had. */
  readonly cost: number;
  readonly weight: number;
  /** The costs that no ink has made up for yet. */
  readonly loss: number;
  /** Whether it may go straight on across a gap: it runs along a ridge, or is in the gap already. */
  readonly isLeaping: boolean;
  /** Whether it comes down where it went up. */
  readonly isRetracing?: boolean;
  /** The cells since its own ink was last seen. */
  readonly hidden: number;
  /** The sign of its progress along X, or 0 before it has made any. */
  readonly wayInX: number;
  /** In cells: how far it is behind its furthest X. Before any progress, how far it is from the start. */
  readonly retreat: number;
}

export const payOf = ({ cost, weight }: Step) => MOST_PAY * (1 - weight) - cost;
export const oppositeOf = (heading: number) => (heading + COUNT / 2) % COUNT;
const isSteep = (heading: number) => Math.abs(HEADINGS[heading].dx) <= 1;
/** For each heading, a bit for each of those that run against it. */
const AGAINST = HEADINGS.map((_, heading) =>
  [-1, 0, 1].reduce((bits, by) => bits | (1 << ((oppositeOf(heading) + by + COUNT) % COUNT)), 0),
);
const isAlong = (a: number, b: number) => Math.abs(TURNS[a * COUNT + b] - Math.PI / 2) > 0.85;

export function stepsTo(last: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.before) steps.push(step);
  return steps.reverse();
}

export interface Rules {
  /** The heading at each cell that has been walked, and so may only be crossed. */
  readonly walked: ReadonlyMap<number, number>;
  readonly mayTurnBack: boolean;
  /** In radians, over the first few moves. */
  readonly sharpestTurn?: number;
}

const visits = new Visits();

/** With every field, in the order of all other steps: the search is slower on objects of mixed shapes. */
const startAt = ({ cell, heading, isLeaping, isRetracing = false, hidden, wayInX, retreat }: Step): Step => ({
  cell,
  heading,
  before: undefined,
  cost: 0,
  loss: 0,
  isLeaping,
  weight: 1,
  isRetracing,
  hidden,
  wayInX,
  retreat,
});

/** Every step worth a thought, from `from` on. */
export function lookAhead(moves: Moves, from: Step, { walked, mayTurnBack, sharpestTurn = Math.PI }: Rules): Step[] {
  moves.analysis.checkTime?.();
  const start = startAt(from);
  const queue = new FlatQueue<Step>();
  const { columns, rows } = moves.analysis.recognition;
  visits.reset(columns * rows);
  const steps: Step[] = [];
  let best = 0;
  queue.push(start, start.cost);
  for (let step = queue.pop(); step && steps.length < MOST_STEPS; step = queue.pop()) {
    if (MOST_PAY - step.cost < best - CLOSE_CALL) break;
    const { cell, heading, weight, hidden } = step;
    const here = visits.slotOf(cell);
    const known = visits.headings[here];
    // A ridge is travelled one way only, or the way back along it would pay again.
    if (known & ((1 << heading) | (step.isRetracing ? 0 : AGAINST[heading]))) continue;
    const first = known ? visits.firstCosts[here] : step.cost;
    if (step.cost - first > (step.isRetracing ? MOST_PAY : BEAM) * weight) continue;
    visits.firstCosts[here] = first;
    visits.headings[here] = known | (1 << heading);
    steps.push(step);
    best = Math.max(best, payOf(step));
    if (weight < FURTHEST) continue;

    const onRidge = moves.from(cell);
    let gentlest = Infinity;
    for (const move of onRidge) {
      if (move.ridge > 0.6) gentlest = Math.min(gentlest, TURN_COSTS[heading * COUNT + move.heading]);
    }
    // Only where the ridge does not go on may it have a gap.
    const leap = gentlest > 0.5 && step.isLeaping ? moves.move(cell, heading) : undefined;
    const earlier = step.before?.before ?? step.before ?? step;
    const count = onRidge.length + (leap && leap.ridge < 0.75 ? 1 : 0);
    for (let k = 0; k < count; k++) {
      const move = k === onRidge.length && leap ? leap : onRidge[k];
      const next = move.heading;
      const turn = TURNS[heading * COUNT + next];
      // Only a retrace turns this sharply.
      if (turn > 2.9 && !isSteep(next)) continue;
      const there = visits.slotOf(move.to);
      const cheapest = Math.min(MOST_PAY, visits.cheapest[there * COUNT + next]);
      const turnCost = TURN_COSTS[heading * COUNT + next];
      // Most moves fail at the least that they could cost.
      if (step.cost + weight * (move.cost + turnCost - (1 - FORCED_TURN) * Math.min(gentlest, turnCost)) >= cheapest)
        continue;
      const crossed = walked.get(move.to);
      // The flanks of a narrow peak are one ridge, to be climbed and come down.
      const isRetracing =
        isSteep(next) &&
        (step.isRetracing || (isSteep(heading) && turn > 2.4 && gentlest > 1)) &&
        (crossed !== undefined || (visits.headings[there] & AGAINST[next]) !== 0) &&
        !(step.isRetracing && turn > 1);
      if (turn > 2.9 && !isRetracing) continue;
      if (earlier === start && TURNS[start.heading * COUNT + next] > sharpestTurn) continue;
      if (crossed !== undefined && step !== start && !isRetracing && isAlong(crossed, next)) continue;
      const { dx, length } = HEADINGS[next];
      const isOwnTurn = move.ridge > 0.5 && (move.other < 0.6 || hidden > 6);
      const relief = isOwnTurn && gentlest < Infinity ? (1 - FORCED_TURN) * Math.min(gentlest, turnCost) : 0;
      const retreat = step.wayInX ? Math.max(0, step.retreat - dx * step.wayInX) : step.retreat + dx;
      const isTurned = Math.abs(retreat) > LONGEST_RETREAT;
      const isBack = isTurned && step.wayInX !== 0;
      if (isBack && !mayTurnBack) continue;
      const isSharp = Math.max(turn, TURNS[earlier.heading * COUNT + next]) > 2;
      const cost =
        turnCost -
        relief +
        (isBack ? TURNING_BACK : 0) +
        (isSharp && !isRetracing && retreat > step.retreat && step.wayInX ? DOUBLING_BACK : 0) +
        move.cost +
        length * move.other * (UNLIKE * move.own + LONG_HIDDEN + FIRST_HIDDEN * Math.exp(-hidden / 25));
      const loss = Math.max(0, step.loss - REGAIN * move.own * length) + cost;
      if (loss > MOST_PAY) continue;
      const total = step.cost + weight * cost;
      if (total >= cheapest || MOST_PAY - total < best - CLOSE_CALL) continue;
      // What would be dropped when its turn came is not queued.
      const left = visits.headings[there];
      if (left & ((1 << next) | (isRetracing ? 0 : AGAINST[next]))) continue;
      visits.cheapest[there * COUNT + next] = total;
      if (left && !isRetracing && total - visits.firstCosts[there] > BEAM * weight) continue;
      const following = {
        cell: move.to,
        heading: next,
        before: step,
        cost: total,
        loss,
        isLeaping: move.cost < 0.15 * length || move === leap,
        weight: isRetracing ? weight : weight * Math.exp((-move.own * length) / HORIZON),
        isRetracing,
        hidden: move.own > 0.4 ? 0 : hidden + length * move.other,
        wayInX: isTurned ? Math.sign(dx) : step.wayInX,
        retreat: isTurned ? 0 : retreat,
      };
      queue.push(following, total);
    }
  }
  return steps;
}
