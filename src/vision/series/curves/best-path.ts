// The path of most gain from a cell that never turns back against one way, such as to the right (Viterbi's algorithm,
// with a beam). Its state is a cell and a heading, so it pays for turns and goes straight through crossings. It may run
// square to its way, as up a riser or a spike. It ends where its gain is highest.
import { range } from 'd3-array';
import { LAYER_COUNT } from '../../recognise/recognition.ts';
import type { Ridges } from './ridges.ts';

/** In quarter turns from the right, with y down. */
export type Way = 0 | 1 | 2 | 3;

export interface Path {
  /** Without the first. */
  readonly cells: readonly number[];
  readonly gain: number;
}

/** Headings are a layer apart, from square on one side of the way to square on the other. */
const HEADINGS = LAYER_COUNT + 1;
const STRAIGHT = LAYER_COUNT / 2;
/** By the number of layers turned. */
const TURN_COSTS = Float32Array.of(0, 0.25, 0.9, 1.6, 2, 2.2, 2.4);
/** Each step ahead that a heading allows: the heading, the lane that it leads to, and its cost. */
const STEPS = [
  [0, -1, 0.1],
  [1, -1, 0],
  [2, -1, 0],
  [2, 0, 0],
  [3, -1, 0.1],
  [3, 0, 0],
  [3, 1, 0.1],
  [4, 0, 0],
  [4, 1, 0],
  [5, 1, 0],
  [6, 1, 0.1],
].map(([heading, side, cost]) => ({ heading, side, cost }));
/** What a step aside earns beside one ahead. Any more, and a path would seek the longest way. */
const RISE = 0.4;
/** A path is given up this far behind its own best, behind the best beside it, and sooner on bare paper. */
const MOST_LOSS = 25;
const BEAM = 20;
const BEAM_OFF_RIDGE = 5;
const NONE = -1e9;

/** The states at one distance along the way. A lane is a row, or a column where the way is up or down. */
class Front {
  readonly scores: Float32Array;
  /** For each state, the trail that leads to it. */
  readonly befores: Int32Array;
  readonly isAlive: Uint8Array;
  low = Infinity;
  high = -Infinity;
  top = NONE;

  constructor(lanes: number) {
    this.scores = new Float32Array(lanes * HEADINGS).fill(NONE);
    this.befores = new Int32Array(lanes * HEADINGS);
    this.isAlive = new Uint8Array(lanes);
  }

  offer(lane: number, heading: number, score: number, before: number): void {
    const state = lane * HEADINGS + heading;
    if (score <= this.scores[state]) return;
    this.scores[state] = score;
    this.befores[state] = before;
    this.isAlive[lane] = 1;
    if (lane < this.low) this.low = lane;
    if (lane > this.high) this.high = lane;
    if (score > this.top) this.top = score;
  }

  clear(): void {
    this.scores.fill(NONE, this.low * HEADINGS, (this.high + 1) * HEADINGS);
    this.isAlive.fill(0, this.low, this.high + 1);
    [this.low, this.high, this.top] = [Infinity, -Infinity, NONE];
  }
}

/** The ways that a search has taken, as a tree. Searches take turns, and use one store. */
class Trails {
  /** Two numbers to a trail: its last cell, and the trail before that. */
  #store = new Int32Array(1 << 16);
  #length = 0;

  clear(): void {
    this.#length = 0;
  }

  add(cell: number, before: number): number {
    if (this.#length === this.#store.length) {
      const larger = new Int32Array(2 * this.#length);
      larger.set(this.#store);
      this.#store = larger;
    }
    this.#store[this.#length++] = cell;
    this.#store[this.#length++] = before;
    return this.#length - 2;
  }

  cellsOf(last: number): number[] {
    const cells: number[] = [];
    for (let trail = last; trail >= 0; trail = this.#store[trail + 1]) cells.push(this.#store[trail]);
    return cells.reverse();
  }
}

const trails = new Trails();

class Search {
  readonly #ridges: Ridges;
  readonly #gains: Float32Array;
  readonly #ahead: number;
  readonly #aside: number;
  readonly #lanes: number;
  readonly #layerOf: Uint8Array;
  /** For the lane in hand and each heading: the best score after a turn to it, and its trail. */
  readonly #turned = new Float32Array(HEADINGS);
  readonly #turnedFrom = new Int32Array(HEADINGS);
  #bestScore = 0;
  #bestTrail = -1;
  #floor = 0;
  #floorOffRidge = 0;

  constructor(ridges: Ridges, gains: Float32Array, way: Way, lanes: number) {
    const { columns } = ridges.analysis.recognition;
    [this.#ridges, this.#gains, this.#lanes] = [ridges, gains, lanes];
    [this.#ahead, this.#aside] = [[1, columns, -1, -columns][way], way % 2 ? 1 : columns];
    this.#layerOf = Uint8Array.from(range(HEADINGS), (heading) => (turnOf(way, heading) + LAYER_COUNT) % LAYER_COUNT);
  }

  #gainOf(cell: number, heading: number, length: number, earning: number): number {
    const { ridgeOf, tolls, across } = this.#ridges;
    const ridge = ridgeOf[cell];
    if (ridge < 0) return -length * tolls[cell];
    const gain = this.#gains[ridge];
    return (
      (gain > 0 ? earning : length) * gain -
      length * (tolls[cell] + across[ridge * LAYER_COUNT + this.#layerOf[heading]])
    );
  }

  #heightAt(cell: number): number {
    const ridge = this.#ridges.ridgeOf[cell];
    return ridge < 0 ? 0 : this.#ridges.heights[ridge];
  }

  #forget(): void {
    for (let heading = 0; heading < HEADINGS; heading++) this.#turned[heading] = NONE;
  }

  /** Fills `turned` from the states of a lane between two headings. False if all are out of the beam. */
  #turn({ scores, befores, isAlive: lanes }: Front, lane: number, cell: number, from = 0, until = HEADINGS): boolean {
    if (!lanes[lane]) return false;
    const turned = this.#turned;
    const isOnRidge = this.#ridges.ridgeOf[cell] >= 0;
    const floor = isOnRidge ? this.#floor : this.#floorOffRidge;
    let isAlive = false;
    for (let heading = from; heading < until; heading++) {
      const score = scores[lane * HEADINGS + heading];
      if (score < floor || score <= turned[heading]) continue;
      const trail = trails.add(cell, befores[lane * HEADINGS + heading]);
      if (score > this.#bestScore) {
        this.#bestScore = score;
        this.#bestTrail = trail;
      }
      isAlive = true;
      // Nothing shows a turn on bare paper.
      for (let to = isOnRidge ? 0 : heading; to < (isOnRidge ? HEADINGS : heading + 1); to++) {
        const after = score - TURN_COSTS[to > heading ? to - heading : heading - to];
        if (after <= turned[to]) continue;
        turned[to] = after;
        this.#turnedFrom[to] = trail;
      }
    }
    return isAlive;
  }

  /** A step aside follows a step ahead or one to the same side, so that no cell is passed twice. */
  #sidle(now: Front, sidled: Front, base: number, side: number): void {
    const from = side < 0 ? 0 : HEADINGS - 2;
    for (let lane = side < 0 ? now.high : now.low; lane + side >= 0 && lane + side < this.#lanes; lane += side) {
      if (!now.isAlive[lane] && !sidled.isAlive[lane]) {
        if (lane < now.low || lane > now.high) break;
        continue;
      }
      const here = base + lane * this.#aside;
      const cell = here + side * this.#aside;
      this.#forget();
      const isAlive = this.#turn(now, lane, here);
      if (!this.#turn(sidled, lane, here, from, from + 2) && !isAlive) continue;
      // A ridge is several cells broad, and only its crest earns, or a path would run up and down it.
      const height = this.#heightAt(cell);
      const isCrest = height >= this.#heightAt(cell - this.#ahead) && height > this.#heightAt(cell + this.#ahead);
      for (let heading = from; heading < from + 2; heading++) {
        const score = this.#turned[heading] + this.#gainOf(cell, heading, 1, isCrest ? RISE : -0.01);
        if (score >= this.#floor) sidled.offer(lane + side, heading, score, this.#turnedFrom[heading]);
      }
    }
  }

  #advance(now: Front, sidled: Front, next: Front, base: number): void {
    for (let lane = Math.min(now.low, sidled.low); lane <= Math.max(now.high, sidled.high); lane++) {
      if (!now.isAlive[lane] && !sidled.isAlive[lane]) continue;
      const here = base + lane * this.#aside;
      this.#forget();
      const isAlive = this.#turn(now, lane, here);
      if (!this.#turn(sidled, lane, here) && !isAlive) continue;
      for (const { heading, side, cost } of STEPS) {
        if (lane + side < 0 || lane + side >= this.#lanes || this.#turned[heading] < this.#floor) continue;
        const cell = here + this.#ahead + side * this.#aside;
        const gain = this.#gainOf(cell, heading, side ? Math.SQRT2 : 1, side ? 1 + 0.4 * RISE : 1);
        next.offer(lane + side, heading, this.#turned[heading] + gain - cost, this.#turnedFrom[heading]);
      }
    }
  }

  run(start: number, lane: number, headings: readonly number[], steps: number): Path {
    let [now, next] = [new Front(this.#lanes), new Front(this.#lanes)];
    trails.clear();
    const sidled = new Front(this.#lanes);
    for (const heading of headings) now.offer(lane, heading, 0, -1);
    for (let step = 0; step <= steps && now.top > this.#bestScore - MOST_LOSS; step++) {
      const base = start + step * this.#ahead - lane * this.#aside;
      [this.#floor, this.#floorOffRidge] = [now.top - BEAM, now.top - BEAM_OFF_RIDGE];
      this.#sidle(now, sidled, base, -1);
      this.#sidle(now, sidled, base, 1);
      this.#advance(now, sidled, next, base);
      now.clear();
      sidled.clear();
      [now, next] = [next, now];
    }
    return { cells: trails.cellsOf(this.#bestTrail).slice(1), gain: this.#bestScore };
  }
}

/** In layers from the right. */
const turnOf = (way: Way, heading: number) => way * STRAIGHT + (way % 3 ? -1 : 1) * (heading - STRAIGHT);

/** `gains` has, for each ridge, what a cell's length on it earns or loses. `angle` is the heading at the start, if any. */
export function bestPath(ridges: Ridges, gains: Float32Array, start: number, way: Way, angle?: number): Path {
  const [{ left, top, right, bottom }, { columns }] = [ridges.window, ridges.analysis.recognition];
  const [x, y] = [start % columns, Math.floor(start / columns)];
  const [lanes, lane] = way % 2 ? [right - left + 1, x - left] : [bottom - top + 1, y - top];
  const headings = range(HEADINGS).filter(
    (heading) => angle === undefined || Math.cos(angle - (turnOf(way, heading) * Math.PI) / LAYER_COUNT) > Math.SQRT1_2,
  );
  return new Search(ridges, gains, way, lanes).run(
    start,
    lane,
    headings,
    [right - x, bottom - y, x - left, y - top][way],
  );
}
