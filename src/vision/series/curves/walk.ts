// Follows a ridge from a click to both its ends: it looks ahead, takes the first part of the best way, and looks again.
// It stops where nothing pays, or where it began.
import { max, mean, range } from 'd3-array';
import { distance, gridOf, lastOf, leastBy, type Point } from '../../image/plane.ts';
import { cellAt, centreOfCell, likelihoodAt } from '../../recognise/recognition.ts';
import { CLOSE_CALL, lookAhead, MOST_PAY, oppositeOf, payOf, stepsTo, type Rules, type Step } from './look-ahead.ts';
import { wayAt } from './look.ts';
import { COUNT, HEADINGS, TURNS, type Moves } from './moves.ts';

/** Another way that a curve might take from `at`, which leads to `via`. */
export interface Rival {
  readonly at: Point;
  readonly via: Point;
  /** By how much the way taken paid better. */
  readonly lead: number;
}

export interface Walk {
  readonly line: Point[];
  readonly isClosed: boolean;
  readonly rivals: Rival[];
  /** Ink of the same look that goes on from an end, round a sharp turn. */
  readonly sequels: Rival[];
  /** The stretches at its ends where it only follows another line, which may hide it. */
  readonly hiddenEnds: Point[][];
}

interface Taken extends Step {
  readonly at: Point;
  readonly isHidden?: boolean;
  readonly rival?: Rival;
}

/** A way is taken as long as what lies ahead has more weight than this. */
const TAKEN = 0.3;
/** In radians: a curve goes on under another only if it runs into it as smoothly as this. */
const MERGING_TURN = 0.5;
const DEAREST_MERGE = 4.5;
/** The likelihood of a line that may hide the curve. */
const FAINTEST_COVER = 0.3;
/** In cells: a bend back along X is round if, this far from its tip, its arms are so far apart. */
const [NOSE_DEPTH, ROUND_NOSE] = [4, 9];
/** In radians, over two steps. */
const [SHARPEST_NOSE, SHARPEST_IN_LOOP] = [0.95, 1.9];
/** In steps. */
const [RUN_UP, FEWEST_IN_LOOP, SHORT_HALF] = [4, 10, 20];

class Walker {
  readonly #moves: Moves;
  readonly #anyLook: Moves;
  readonly #cell: number;

  constructor(moves: Moves, anyLook: Moves) {
    [this.#moves, this.#anyLook, this.#cell] = [moves, anyLook, moves.analysis.recognition.cell];
  }

  #placeOf = ({ cell }: Step) => centreOfCell(this.#moves.analysis.recognition, cell);

  #mark(walked: Map<number, number>, steps: readonly Step[], reach = 1): Map<number, number> {
    const { columns } = this.#moves.analysis.recognition;
    const around = range(-reach, reach + 1);
    for (const { cell, heading } of steps) {
      const { dx, dy } = HEADINGS[heading];
      for (const share of [0.5, 1]) {
        const middle = cell - Math.round(share * dy) * columns - Math.round(share * dx);
        for (const row of around) for (const by of around) walked.set(middle + row * columns + by, heading);
      }
    }
    return walked;
  }

  /** What the best way from a start pays, without turning back. */
  promiseOf = (start: Step) =>
    max(lookAhead(this.#moves, start, { walked: new Map(), mayTurnBack: false }), payOf) ?? 0;

  #rivalOf(steps: readonly Step[], way: readonly Step[]): Rival | undefined {
    const near = gridOf(way.map(this.#placeOf), (at) => at, 8 * this.#cell);
    const isBy = (step: Step, cells: number) => near(this.#placeOf(step), cells * this.#cell).length > 0;
    // Most cells are reached in many headings.
    const asked = new Set<number>();
    const pay = payOf(lastOf(way));
    const rival = steps
      .filter((step) => payOf(step) > Math.max(pay - CLOSE_CALL, MOST_PAY / 3))
      .sort((a, b) => payOf(b) - payOf(a))
      .find((step) => {
        const isNew = !asked.has(step.cell);
        asked.add(step.cell);
        return isNew && !isBy(step, 6);
      });
    const fork = rival && stepsTo(rival).findLast((step) => isBy(step, 2));
    return fork && { at: this.#placeOf(fork), via: this.#placeOf(rival), lead: pay - payOf(rival) };
  }

  #stretchFrom(moves: Moves, from: Step, rules: Rules): Taken[] {
    const steps = lookAhead(moves, from, rules);
    const best = leastBy(steps, (step) => -payOf(step));
    if (!best || payOf(best) <= 0) return [];
    const way = stepsTo(best);
    const isHidden = moves !== this.#moves;
    const taken = way.slice(1).filter(({ before }) => (before?.weight ?? 1) > TAKEN);
    const rival = this.#rivalOf(steps, way);
    const fork = rival && taken.find((step) => distance(this.#placeOf(step), rival.at) <= 2 * this.#cell);
    return taken.map((step) => ({
      ...step,
      before: undefined,
      at: this.#placeOf(step),
      isHidden,
      rival: step === fork ? rival : undefined,
    }));
  }

  /** The index of the tip of the last turn back along X, unless that turn is round, and clearly the curve's own. */
  #falseTurnIn(steps: readonly Taken[], from: number): number | undefined {
    const turned = steps.findIndex(({ wayInX }, i) => i >= from && i > 0 && wayInX * steps[i - 1].wayInX < 0);
    if (turned < 0) return undefined;
    const way = steps[turned - 1].wayInX;
    let tip = turned;
    while (tip > 0 && steps[tip].retreat + (tip === turned ? 1 : 0) > 0) tip--;
    const isInNose = (i: number) => way * (steps[tip].at.px - steps[i].at.px) < NOSE_DEPTH * this.#cell;
    let [first, last] = [tip, tip];
    while (first > 0 && isInNose(first)) first--;
    while (last < steps.length - 1 && isInNose(last)) last++;
    const nose = steps.slice(first, last + 1);
    const { recognition } = this.#moves.analysis;
    const isClear = nose.every(({ at, hidden }) => hidden < 8 && likelihoodAt(recognition, 'frame', at) < 0.5);
    const isOnLine = (mean(nose, ({ isLeaping, loss }) => Number(isLeaping && loss < 4)) ?? 0) > 0.6;
    const isRound =
      distance(steps[first].at, steps[last].at) >= ROUND_NOSE * this.#cell &&
      nose.slice(2).every(({ heading }, k) => TURNS[heading * COUNT + nose[k].heading] < SHARPEST_NOSE);
    return isRound && isClear && isOnLine ? this.#falseTurnIn(steps, turned + 1) : tip;
  }

  /** Whether a curve that is seen no further runs on under a line: that starts at once, and not from the frame. */
  #mergesInto(last: Taken, steps: readonly Taken[]): boolean {
    const isByFrame = ({ at }: Taken) => likelihoodAt(this.#moves.analysis.recognition, 'frame', at) > 0.5;
    const isOnFrame = isByFrame(last) && steps.length > 2 && isByFrame(steps[1]);
    const line = mean(steps, ({ at }) => likelihoodAt(this.#moves.analysis.recognition, 'line', at)) ?? 0;
    return steps.length > 2 && !isOnFrame && line > FAINTEST_COVER && steps.every(({ loss }) => loss < DEAREST_MERGE);
  }

  #isBackAt = (start: Taken, { at, heading }: Taken) =>
    distance(at, start.at) < 2.5 * this.#cell && TURNS[heading * COUNT + start.heading] < Math.PI / 3;

  /** Round bends of any size, where they lead back to the start. */
  loop(start: Taken): Taken[] | undefined {
    const { steps, isClosed } = this.walk(start, [], true);
    const isSmooth = steps
      .slice(2)
      .every(({ heading }, k) => TURNS[heading * COUNT + steps[k].heading] < SHARPEST_IN_LOOP);
    return isClosed && isSmooth ? steps : undefined;
  }

  /** With `start`. `others` are the steps that were taken in the other direction. */
  walk(
    start: Taken,
    others: readonly Step[],
    mayTurnAnyhow = false,
  ): { steps: Taken[]; sequel?: Rival; isClosed?: boolean } {
    let steps = [start];
    // From a near end it would come back along the flank of the other half's ridge.
    const barred = this.#mark(this.#mark(new Map(), others.slice(1, SHORT_HALF), 2), others);
    let walked = new Map(barred);
    let sequel: Rival | undefined;
    for (let [checked, idle] = [0, 0]; ;) {
      const last = lastOf(steps);
      let taken = this.#stretchFrom(this.#moves, last, { walked, mayTurnBack: !sequel && !last.isHidden });
      if (!taken.length) {
        const sharpestTurn = last.isHidden ? Math.PI : MERGING_TURN;
        taken = this.#stretchFrom(this.#anyLook, last, { walked, mayTurnBack: false, sharpestTurn });
        if (!taken.length || (!last.isHidden && !this.#mergesInto(last, taken))) return { steps, sequel };
      }
      const home = taken.findIndex((step, k) => steps.length + k > FEWEST_IN_LOOP && this.#isBackAt(start, step));
      if (home >= 0) return { steps: [...steps, ...taken.slice(0, home)], isClosed: true };
      idle = taken.every(({ cell }) => walked.has(cell)) ? idle + 1 : 0;
      if (idle > 2) return { steps, sequel };
      steps.push(...taken);
      this.#mark(walked, taken);
      const tip = mayTurnAnyhow ? undefined : this.#falseTurnIn(steps, checked);
      checked = steps.length;
      if (tip === undefined) continue;
      sequel = { at: steps[tip].at, via: lastOf(steps).at, lead: 0 };
      steps = steps.slice(0, Math.max(1, tip - RUN_UP));
      walked = this.#mark(new Map(barred), steps.slice(1));
      checked = steps.length;
    }
  }
}

/** `anyLook` is for the stretches where the curve is hidden under another. */
export function walkFrom(moves: Moves, anyLook: Moves, from: Point): Walk {
  const { recognition } = moves.analysis;
  const way = wayAt(recognition, from);
  const cell = cellAt(recognition, from);
  const heading = leastBy(HEADINGS.keys(), (each) => -Math.cos(HEADINGS[each].angle - Math.atan2(way.py, way.px))) ?? 0;
  const at = centreOfCell(recognition, cell);
  const forwards: Taken = {
    at,
    cell,
    heading,
    cost: 0,
    loss: 0,
    weight: 1,
    hidden: 0,
    wayInX: 0,
    retreat: 0,
    isLeaping: true,
  };
  const walker = new Walker(moves, anyLook);
  const backwards = { ...forwards, heading: oppositeOf(heading) };
  const halvesFrom = (start: Taken, other: Taken) => {
    const ahead = walker.walk(start, []);
    return { start, ahead, behind: ahead.isClosed ? undefined : walker.walk(other, ahead.steps.slice(1)) };
  };
  const first = halvesFrom(forwards, backwards);
  // Towards a near end it may turn round, and take the way that the other half needs. Then that half goes first.
  const hasTurned =
    (first.behind?.steps.length ?? Infinity) < SHORT_HALF &&
    walker.promiseOf(backwards) > walker.promiseOf(forwards) + CLOSE_CALL;
  const { start, ahead, behind } = hasTurned ? halvesFrom(backwards, forwards) : first;
  const loop = behind ? ahead.sequel && walker.loop(start) : ahead.steps;
  const rivalsIn = (steps: readonly Taken[]) => steps.flatMap(({ rival }) => rival ?? []);
  const placesOf = (steps: readonly Taken[]) => steps.map((step) => step.at);
  if (loop || !behind) {
    const steps = loop ?? ahead.steps;
    return { line: placesOf([...steps, start]), isClosed: true, rivals: rivalsIn(steps), sequels: [], hiddenEnds: [] };
  }
  const halves = [ahead, behind];
  return {
    line: placesOf([...behind.steps.toReversed(), ...ahead.steps.slice(1)]),
    isClosed: false,
    rivals: halves.flatMap(({ steps }) => rivalsIn(steps)),
    sequels: halves.flatMap(({ sequel }) => sequel ?? []),
    hiddenEnds: halves
      .map(({ steps }) => placesOf(steps.slice(steps.findLastIndex(({ isHidden }) => !isHidden))))
      .filter(({ length }) => length > 1),
  };
}
