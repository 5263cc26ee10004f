// The long, straight lines of a page that the recogniser takes for frames or grids.
import { greatest, groups, median, range, sort } from 'd3-array';
import { AXIS_NAMES, type AxisName } from '../../../core/project/document.ts';
import { darkAt } from '../grey.ts';
import type { Page } from '../page.ts';
import { lengthOf, overlapAlong, type Span } from './side.ts';

export interface Rule extends Span {
  /** The axis that it runs along. */
  readonly name: AxisName;
  /** The row or column of its middle. */
  readonly at: number;
  /** From 0 for a grid line to 1 for an axis line. */
  readonly frame: number;
}

/** Of 255, for the two maps together. */
const FAINTEST_RULE = 90;
const [INK, BARE] = [60, 12];
/** The first in cells, and the others in font sizes. */
const [WIDEST_GAP, SHORTEST_RULE, WIDEST_GUTTER] = [4, 2.2, 1.5];
const MOST_RULES = 150;
export const isFrame = ({ frame }: Rule) => frame > 0.25;

interface Run extends Span {
  readonly line: number;
  readonly weight: number;
  readonly frame: number;
}

/** In cells. Where data run along an axis, the recogniser loses it, but its ink goes on. */
function runsOf(page: Page, name: AxisName): Run[] {
  const {
    maps: { frame, grid },
    fontSize,
    cell,
  } = page;
  const { width, height } = frame;
  const [lines, length, step, across] = name === 'x' ? [height, width, 1, width] : [width, height, width, 1];
  const isInk = (line: number, at: number) =>
    [0, 0.5, 1].some(
      (by) =>
        (name === 'x' ? darkAt(page, at * cell, (line + by) * cell) : darkAt(page, (line + by) * cell, at * cell)) >
        INK,
    );
  const runs: Run[] = [];
  for (let line = 0; line < lines; line++) {
    let [from, to, inkedTo, count, covered, weight, framed] = [0, 0, 0, 0, 0, 0, 0];
    for (let at = 0, i = line * across; at <= length; at++, i += step) {
      if (count && (at - inkedTo > WIDEST_GAP || at === length)) {
        const isLong = count * cell > SHORTEST_RULE * fontSize && count + covered > 0.8 * (to - from);
        if (isLong) runs.push({ line, from, to, weight, frame: framed });
        count = covered = weight = framed = 0;
      }
      if (at < length && frame.dark[i] + grid.dark[i] >= FAINTEST_RULE) {
        if (!count++) from = at;
        inkedTo = to = at + 1;
        weight += frame.dark[i] + grid.dark[i];
        framed += frame.dark[i];
      } else if (count > WIDEST_GAP && at <= inkedTo + 1 && 2 * framed > weight && isInk(line, at)) {
        inkedTo = at + 1;
        covered++;
      }
    }
  }
  return runs;
}

/** Runs in neighbouring lines are one rule: a ridge is two cells wide, and on a scan it may drift. */
function rulesAlong(page: Page, name: AxisName): Rule[] {
  const found: { runs: Run[]; from: number; to: number }[] = [];
  for (const run of runsOf(page, name).sort((a, b) => b.weight - a.weight)) {
    const own = found.find(
      (rule) =>
        Math.abs(rule.runs[0].line - run.line) <= 2 + lengthOf(rule) / 250 && overlapAlong(rule, run) > -WIDEST_GAP,
    );
    if (own)
      Object.assign(own, {
        runs: [...own.runs, run],
        from: Math.min(own.from, run.from),
        to: Math.max(own.to, run.to),
      });
    else found.push({ runs: [run], from: run.from, to: run.to });
  }
  return found.slice(0, MOST_RULES).map(({ runs, from, to }) => {
    const total = (of: (run: Run) => number) => runs.reduce((sum, run) => sum + of(run), 0);
    const weight = total((run) => run.weight);
    // A ridge runs on for about a cell beyond the end of its line.
    return {
      name,
      from: (from + 0.7) * page.cell,
      to: (to - 0.7) * page.cell,
      at: (total((run) => run.line * run.weight) / weight + 0.5) * page.cell,
      frame: total((run) => run.frame) / weight,
    };
  });
}

/** The stretch of bare paper in a rule that starts at a frame across it, on either side. */
function gutterIn(page: Page, rule: Rule, across: Rule): Span | undefined {
  const { cell, fontSize } = page;
  const isBare = (along: number) =>
    range(rule.at - cell, rule.at + cell, 0.5).every(
      (at) => (rule.name === 'x' ? darkAt(page, along, at) : darkAt(page, at, along)) < BARE,
    );
  for (const way of [1, -1]) {
    const steps = range(0, WIDEST_GUTTER * fontSize, 0.5).map((by) => across.at + way * by);
    const first = steps.findIndex(isBare);
    const last = steps.findIndex((along, k) => k > first && !isBare(along));
    const [from, to] = sort([across.at, steps[last]]);
    if (first >= 0 && first / 2 < cell && (last - first) / 2 > cell / 2) return { from, to };
  }
  return undefined;
}

/** The recogniser bridges the narrow gutters between small multiples. */
function partedAtGutters(page: Page, rule: Rule, all: readonly Rule[]): Rule[] {
  const [reach, shortest] = [2 * page.cell, SHORTEST_RULE * page.fontSize];
  const meets = (other: Rule) =>
    other.name !== rule.name &&
    isFrame(other) &&
    Math.min(other.at - rule.from, rule.to - other.at) > shortest &&
    Math.min(rule.at - other.from, other.to - rule.at) > -reach;
  const gutter = all
    .filter((other) => isFrame(rule) && meets(other))
    .flatMap((other) => gutterIn(page, rule, other) ?? [])
    .at(0);
  const parts = gutter && [
    { ...rule, to: gutter.from },
    { ...rule, from: gutter.to },
  ];
  return parts?.flatMap((part) => partedAtGutters(page, part, all)) ?? [rule];
}

export function rulesOf(page: Page): Rule[] {
  const all = AXIS_NAMES.flatMap((name) => rulesAlong(page, name));
  return all.flatMap((rule) => partedAtGutters(page, rule, all));
}

/** Parallel rules that start and end together, as the lines of one grid do. Each family is in order across. */
export function familiesOf(rules: readonly Rule[], { fontSize }: Page): Rule[][] {
  const slack = 0.7 * fontSize;
  const leaderOf = (rule: Rule) =>
    greatest(
      rules.filter((other) => Math.abs(other.from - rule.from) < slack && Math.abs(other.to - rule.to) < slack),
      lengthOf,
    );
  return groups(rules, leaderOf).flatMap(([, alike]) => {
    const family = alike.sort((a, b) => a.at - b.at);
    // The grids of panels above each other have a gap between them that none has within.
    const steps = family.slice(1).map(({ at }, k) => at - family[k].at);
    const usual = median(steps) ?? 0;
    const starts = [
      0,
      ...[...steps.keys()].filter((k) => Math.abs(steps[k] - usual) > 0.12 * usual + 2).map((k) => k + 1),
    ];
    const parts = starts.map((start, k) => family.slice(start, starts.at(k + 1))).filter(({ length }) => length > 2);
    return [family, ...(starts.length > 1 ? parts : [])].filter((part) => part.length > 1 && !part.every(isFrame));
  });
}
