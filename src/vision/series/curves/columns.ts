// Peaks that stand close, as in a spectrum, are finer than the network's cells, and a search cuts through them. Where a
// curve is alone, each column of pixels holds one run of its ink, however close its flanks. Such stretches are read so.
import { extent, group, mean, range, sort } from 'd3-array';
import { grown } from '../../../core/drawing/boxes.ts';
import { isInBox } from '../../../core/image/region.ts';
import { densified, distance, lastOf, leastBy, moved, type Point } from '../../image/plane.ts';
import { plotBoxAt } from '../../layout/axes/own-plot.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import { coverAt, INKED, inkAhead, type Cover } from './cover.ts';
import { extremesOf } from './peaks.ts';

interface Run {
  readonly px: number;
  readonly top: number;
  readonly bottom: number;
}

interface Extreme {
  readonly index: number;
  /** -1 for a peak, and 1 for a valley. */
  readonly up: number;
}

/** In pixels: how much broader a peak is at its foot than near its tip. A stem or a tick is not. */
const LEAST_TAPER = 0.5;
/** A likelihood. */
const CLEAR = 0.5;

const middleOf = ({ px, top, bottom }: Run): Point => ({ px, py: (top + bottom) / 2 });
const endOf = ({ top, bottom }: Run, up: number) => (up < 0 ? top : bottom);

/** Along the soft edge of a steep stroke the ink comes and goes, so a run is held together by fainter ink. */
function runAt(cover: Cover, at: Point): Run {
  const [top, bottom] = [-1, 1].map((up) => {
    const way = { px: 0, py: up };
    let by = Math.floor(inkAhead(cover, at, way, INKED / 3, cover.analysis.raster.height));
    while (by > 0 && coverAt(cover, moved(at, way, by)) <= INKED) by--;
    return at.py + up * (by + inkAhead(cover, moved(at, way, by), way, INKED, 1));
  });
  return { px: at.px, top, bottom };
}

/** The network takes the flanks of a tall peak for a frame too. */
const isOnFrame = ({ analysis }: Cover, at: Point) =>
  likelihoodAt(analysis.recognition, 'frame', at) > CLEAR &&
  !isInBox(at, grown(plotBoxAt(analysis, at), -3 * analysis.recognition.cell));

/** Those in the next column that touch it, but for the frame's. */
function runsBeside(cover: Cover, run: Run, way: number): Run[] {
  const runs: Run[] = [];
  for (let py = Math.floor(run.top) - 0.5; py < run.bottom + 1; py++) {
    const at = { px: run.px + way, py };
    if (py > (runs.at(-1)?.bottom ?? -Infinity) && coverAt(cover, at) > INKED) runs.push(runAt(cover, at));
  }
  return runs.filter((each) => !isOnFrame(cover, middleOf(each)));
}

/** From the one after `from` to the first that `isLast`, to a fork, or to the end of the ink. */
function followed(cover: Cover, from: Run, way: number, isLast: (run: Run) => boolean) {
  const runs: Run[] = [];
  for (let run = from; run === from || !isLast(run);) {
    const next = runsBeside(cover, run, way);
    if (!next.length) break;
    if (next.length > 1 || runsBeside(cover, next[0], -way).length > 1) return { runs, forks: true };
    runs.push((run = next[0]));
  }
  return { runs, forks: false };
}

const extremesIn = (runs: readonly Run[], span: number): Extreme[] =>
  [-1, 1].flatMap((up) => {
    const edge = runs.map((run) => ({ px: run.px, py: endOf(run, up) }));
    return extremesOf(edge, span)
      .filter((index) => up * (edge[index].py - edge[index - 1].py) > 0)
      .map((index) => ({ index, up }));
  });

/** The runs round an extreme that reach to within `depth` of it. */
function runsNear(runs: readonly Run[], { index, up }: Extreme, depth: number): Run[] {
  const reaches = (i: number) => i in runs && Math.abs(endOf(runs[index], up) - endOf(runs[i], up)) <= depth;
  let [first, last] = [index, index];
  while (reaches(first - 1)) first--;
  while (reaches(last + 1)) last++;
  return runs.slice(first, last + 1);
}

/** Whether the ink grows broader from its tip on, as that of two flanks does. */
function tapers(cover: Cover, runs: readonly Run[], extreme: Extreme, span: number): boolean {
  const tip = runs[extreme.index];
  const breadthAt = (depth: number) => {
    const [near, py] = [runsNear(runs, extreme, depth), endOf(tip, extreme.up) - extreme.up * depth];
    const [left, right] = [near[0], lastOf(near)].map(
      ({ px }, k) => px + (k ? 1 : -1) * inkAhead(cover, { px, py }, { px: k ? 1 : -1, py: 0 }, INKED, span),
    );
    return right - left;
  };
  // Half-way along a tick is the line that it crosses.
  return breadthAt(Math.max(1.5 * span, 0.4 * (tip.bottom - tip.top))) - breadthAt(0.6 * span) > LEAST_TAPER;
}

/** Whether there is paper between its flanks. Under ticks that stand side by side, the line runs straight on. */
function isHollow(runs: readonly Run[], { index, up }: Extreme, span: number): boolean {
  const reachesFurther = (run: Run) => up * (endOf(runs[index], -up) - endOf(run, -up)) > span / 2;
  return runs.slice(0, index).some(reachesFurther) && runs.slice(index).some(reachesFurther);
}

/** Near an extreme a run holds both flanks, and its middle is on neither. */
function lineThrough(runs: readonly Run[], extremes: readonly Extreme[], span: number): Point[] {
  const tips = extremes.map((extreme) => ({
    px: mean(runsNear(runs, extreme, span / 4), ({ px }) => px) ?? 0,
    py: endOf(runs[extreme.index], extreme.up) - (extreme.up * span) / 2,
  }));
  const flanks = runs.filter(({ px }) => tips.every((tip) => Math.abs(tip.px - px) > span / 2)).map(middleOf);
  return densified(
    sort([...flanks, ...tips], ({ px }) => px),
    1,
  );
}

/** `line` runs from left to right, with its points about a pixel apart. `span` is that of its stroke. */
export function withCloseFlanks(cover: Cover, line: readonly Point[], span: number): Point[] {
  const { cell, markers } = cover.analysis.recognition;
  const columns = group(line, ({ px }) => Math.floor(px));
  const pointsBy = ({ px }: Run, reach: number) =>
    range(Math.floor(px - reach), px + reach).flatMap((column) => columns.get(column) ?? []);
  const isMissed = (run: Run) => {
    const [top = 0, bottom = 0] = extent(pointsBy(run, span / 2), ({ py }) => py);
    return Math.max(top - run.top, run.bottom - bottom) > 2 * span + 2;
  };
  const isTraced = (run: Run) =>
    run.bottom - run.top < 3 * span + 2 && pointsBy(run, 1).some((at) => distance(at, middleOf(run)) < 1);
  const parts: Point[][] = [];
  let [done, tried] = [0, -Infinity];
  for (const [index, { px, py }] of line.entries()) {
    const at = { px: Math.floor(px) + 0.5, py };
    if (index < done || at.px <= tried || coverAt(cover, at) <= INKED) continue;
    const seed = runAt(cover, at);
    tried = at.px;
    if (!isMissed(seed)) continue;
    const [before, after] = [-1, 1].map((way) => followed(cover, seed, way, isTraced));
    const runs = [...before.runs.reverse(), seed, ...after.runs];
    tried = lastOf(runs).px;
    if (before.forks || after.forks) continue;
    // An end of the ink is an end of the curve only where the trace goes no further.
    const [first, last] = [runs[0], lastOf(runs)].map((run, k) => {
      if (isTraced(run)) return leastBy(line.keys(), (i) => distance(line[i], middleOf(run)));
      const goesOn = line.some((point) => (k ? 1 : -1) * (point.px - run.px) > cell);
      return goesOn ? undefined : k * (line.length - 1);
    });
    if (first === undefined || last === undefined || first < done || last <= first) continue;
    const extremes = extremesIn(runs, span);
    const hasMarker = markers.some(
      (marker) =>
        marker.likelihood > CLEAR &&
        runs.some((run) => Math.abs(run.px - marker.px) < 1 && marker.py > run.top && marker.py < run.bottom),
    );
    const isPeak = (extreme: Extreme) => tapers(cover, runs, extreme, span) && isHollow(runs, extreme, span);
    if (hasMarker || !extremes.length || !extremes.every(isPeak)) continue;
    parts.push(line.slice(done, first), lineThrough(runs, extremes, span));
    done = last + 1;
  }
  return [...parts.flat(), ...line.slice(done)];
}
