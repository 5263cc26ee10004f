// The cheapest way along ridges between two waypoints (Dijkstra's search). There always is one: at worst the straight
// line. A search spreads from one waypoint and is kept, so that more ways to the same waypoint cost little.
import FlatQueue from 'flatqueue';
import { distance, type Point } from '../../image/plane.ts';
import { cellAt, centreOfCell } from '../../recognise/recognition.ts';
import { ridgeAt } from './look.ts';
import { COUNT, HEADINGS, ON_RIDGE, TURN_COSTS, TURNS, type Moves } from './moves.ts';

export interface Leg {
  readonly line: readonly Point[];
  readonly cost: number;
}

/** Costs of a stretch one cell long. */
export const ALONG_INK = 0.02;
const [ALONG_OTHER_INK, LEAP] = [0.1, 1.2];
/** In cells: how far from a waypoint a way may start, and how far for free. */
const [START_REACH, ON_WAYPOINT] = [12, 1];
/** What is left of the cost of a turn that the ridge leaves no choice about. */
const FORCED_TURN = 0.3;
/** Of turning round along X, which few curves do. */
const TURNING_BACK = 1;
/** A way that reaches a cell at this much more cost than the first is given up. */
const BEAM = 2;
/** In moves. */
const LONGEST_GAP = 12;

interface Step {
  readonly cell: number;
  readonly heading: number;
  readonly cost: number;
  readonly before?: Step;
  /** The moves since it left a ridge. */
  readonly gap: number;
}

export class Routes {
  readonly #moves: Moves;
  readonly #goal: Point;
  readonly #queue = new FlatQueue<Step>();
  /** The first step to each cell, in the order of their costs. */
  readonly #reached = new Map<number, Step>();
  readonly #cheapest = new Map<number, number>();
  #spent = 0;

  constructor(moves: Moves, goal: Point) {
    [this.#moves, this.#goal] = [moves, goal];
    const { recognition } = moves.analysis;
    for (let y = -START_REACH; y <= START_REACH; y++) {
      for (let x = -START_REACH; x <= START_REACH; x++) {
        const at = { px: goal.px + x * recognition.cell, py: goal.py + y * recognition.cell };
        if ((x || y) && ridgeAt(recognition, at) < ON_RIDGE) continue;
        const cell = cellAt(recognition, at);
        const cost = this.#leapCost(goal, centreOfCell(recognition, cell));
        for (const heading of HEADINGS.keys()) this.#queue.push({ cell, heading, cost, gap: 0 }, cost);
      }
    }
  }

  #leapCost(from: Point, to: Point): number {
    const cells = distance(from, to) / this.#moves.analysis.recognition.cell;
    return ALONG_INK * cells + LEAP * Math.max(0, cells - ON_WAYPOINT);
  }

  #spreadFrom(step: Step): void {
    const { cell, heading, gap } = step;
    const onRidge = this.#moves.from(cell);
    let gentlest = Infinity;
    for (const move of onRidge) {
      if (move.ridge > 0.6) gentlest = Math.min(gentlest, TURN_COSTS[heading * COUNT + move.heading]);
    }
    const leap = gentlest > 0.5 && gap < LONGEST_GAP ? this.#moves.move(cell, heading) : undefined;
    for (const move of leap ? [...onRidge, leap] : onRidge) {
      const pair = heading * COUNT + move.heading;
      if (TURNS[pair] > 2.9) continue;
      const { dx, length } = HEADINGS[move.heading];
      const isForced = gentlest < Infinity && move.ridge > 0.5 && move.other < 0.6;
      const turn = TURN_COSTS[pair] - (isForced ? (1 - FORCED_TURN) * Math.min(gentlest, TURN_COSTS[pair]) : 0);
      const back = dx * HEADINGS[heading].dx < -1 ? TURNING_BACK : 0;
      const cost = step.cost + turn + back + move.cost + length * (ALONG_INK + ALONG_OTHER_INK * move.other);
      const key = move.to * COUNT + move.heading;
      if (cost >= (this.#cheapest.get(key) ?? Infinity) || cost > (this.#reached.get(move.to)?.cost ?? cost) + BEAM)
        continue;
      this.#cheapest.set(key, cost);
      // Along an axis or a grid line a way may go on for as long as that does.
      const isBare = move.ridge < ON_RIDGE && move.cost > 0.3 * length;
      this.#queue.push({ cell: move.to, heading: move.heading, cost, before: step, gap: isBare ? gap + 1 : 0 }, cost);
    }
  }

  /** The next cell that is reached, unless that costs `limit` or more. */
  #next(limit: number): Step | undefined {
    for (let step; this.#spent < limit && (step = this.#queue.pop());) {
      this.#spent = step.cost;
      const first = this.#reached.get(step.cell);
      const isStale = step.cost > (this.#cheapest.get(step.cell * COUNT + step.heading) ?? Infinity);
      if (isStale || (first && step.cost > first.cost + BEAM)) continue;
      this.#spreadFrom(step);
      if (first) continue;
      this.#reached.set(step.cell, step);
      return step;
    }
    return undefined;
  }

  from(start: Point): Leg {
    const { recognition } = this.#moves.analysis;
    let best: { last?: Step; cost: number } = { cost: this.#leapCost(start, this.#goal) };
    const offer = (step: Step) => {
      const total = step.cost + this.#leapCost(start, centreOfCell(recognition, step.cell));
      if (total < best.cost) best = { last: step, cost: total };
    };
    for (const step of this.#reached.values()) if (step.cost < best.cost) offer(step);
    for (let step; (step = this.#next(best.cost));) offer(step);
    const inner: Point[] = [];
    for (let step = best.last; step; step = step.before) inner.push(centreOfCell(recognition, step.cell));
    const isClear = (at: Point) => Math.min(distance(at, start), distance(at, this.#goal)) > 1.5 * recognition.cell;
    return {
      line: [start, ...inner.filter((at, i) => (i > 0 && i < inner.length - 1) || isClear(at)), this.#goal],
      cost: best.cost,
    };
  }
}
