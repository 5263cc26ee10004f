// The long, straight edges of a page: any of them could be a side of a plot.
import { greatest, groups, median, sum } from 'd3-array';
import type { Page } from '../text/page.ts';
import { lengthOf, type Side, type Span } from './side.ts';

const FAINTEST_EDGE = 11;
const SHORTEST_RUN = 24;
/** As a share of the page's longer side. */
const SHORTEST_SIDE = 0.04;
const LEAST_FILL = 0.78;
const LEAST_SEEN = 0.15;
const DARKEST_GRID = 100;
const FEWEST_GRID_LINES = 3;

interface Run {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly contrast: number;
  /** Its contrast, summed along it. */
  readonly weight: number;
}

export interface Edge extends Side {
  readonly contrast: number;
}

export function sidesOf(page: Page): Edge[] {
  const edges = (['x', 'y'] as const).flatMap((name) =>
    ([1, -1] as const).flatMap((outward) => edgesOf(page, name, outward)),
  );
  const longestTick = 4 + Math.max(page.width, page.height) / 60;
  // Grid lines may run on into the ticks of a drawn axis. One more of their own kind is no axis.
  const isInPlaceOf = (side: Edge) => (edge: Edge) => {
    const apart = edge.name === side.name && edge.outward === side.outward ? Math.abs(edge.edge - side.edge) : Infinity;
    return apart < 4 || (apart < longestTick && (edge.contrast > DARKEST_GRID || edge.contrast > 1.25 * side.contrast));
  };
  const isDrawn = (side: Edge) =>
    sum(edges.filter(isInPlaceOf(side)), (edge) => Math.max(0, overlap(edge, side))) > 0.6 * lengthOf(side);
  return [...edges, ...gridEnds(edges).filter((side) => !isDrawn(side))];
}

const overlap = (a: { from: number; to: number }, b: { from: number; to: number }) =>
  Math.min(a.to, b.to) - Math.max(a.from, b.from);

/**
 * Where darkness ends on the way outwards. The white lines of a grey panel leave short gaps, and ticks, markers and
 * bars cover stretches of any length.
 */
function runsOf({ width, height, dark, grain }: Page, name: Side['name'], outward: number): Run[] {
  const [lines, length, step, across] = name === 'x' ? [height, width, 1, width] : [width, height, width, 1];
  const limit = Math.max(FAINTEST_EDGE, 4 * grain);
  const widestGap = Math.max(6, Math.max(width, height) / 160);
  const runs: Run[] = [];
  for (let line = 2; line < lines - 2; line++) {
    let [count, weight, paper, gap, gaps] = [0, 0, 0, 0, 0];
    /** The starts and ends of its pieces, between the wider gaps. */
    let ends: number[] = [];
    for (let at = 0, i = line * across; at <= length; at++, i += step) {
      const outside = dark[i + 2 * outward * across];
      if (count && (gap > widestGap || at === length)) {
        const span = count >= SHORTEST_RUN && count >= LEAST_FILL * (count + gaps) ? trimmed(ends) : undefined;
        if (span && count >= LEAST_SEEN * lengthOf(span))
          runs.push({ line, ...span, weight, contrast: weight / count });
        count = weight = gaps = gap = 0;
      }
      if (at < length && dark[i] - outside >= limit) {
        if (!count++) [ends, paper] = [[at, at], outside];
        else if (gap > widestGap / 2.5) ends.push(at, at);
        ends[ends.length - 1] = at + 1;
        weight += dark[i] - outside;
        gaps += gap;
        gap = 0;
      } else if (count && dark[i] - paper < limit) gap++;
    }
  }
  return runs;
}

/** Without short pieces at either end, which are the strokes of a label that happens to stand in line. */
function trimmed(ends: readonly number[]): Span | undefined {
  const isLong = (k: number) => k % 2 === 0 && ends[k + 1] - ends[k] >= SHORTEST_RUN;
  const [first, last] = [ends.findIndex((_, k) => isLong(k)), ends.findLastIndex((_, k) => isLong(k))];
  return first < 0 ? undefined : { from: ends[first], to: ends[last + 1] };
}

/** Runs in neighbouring lines are one edge: a soft one, or one that drifts. */
function edgesOf(page: Page, name: Side['name'], outward: Side['outward']): Edge[] {
  const shortest = Math.max(40, SHORTEST_SIDE * Math.max(page.width, page.height));
  const runs = runsOf(page, name, outward).sort((a, b) => b.weight - a.weight);
  const edges: { first: Run; from: number; to: number }[] = [];
  for (const run of runs) {
    const reach = 2 + lengthOf(run) / 400;
    const own = edges.find(
      (edge) => Math.abs(edge.first.line - run.line) <= reach + lengthOf(edge) / 400 && overlap(edge, run) > -8,
    );
    if (own) [own.from, own.to] = [Math.min(own.from, run.from), Math.max(own.to, run.to)];
    else if (lengthOf(run) >= shortest / 2) edges.push({ first: run, from: run.from, to: run.to });
  }
  return edges
    .filter((edge) => lengthOf(edge) >= shortest)
    .map(({ first, from, to }) => ({
      name,
      outward,
      from,
      to,
      edge: first.line + 0.5 + outward,
      contrast: first.contrast,
    }));
}

/** Where no axis is drawn, grid lines that end together show the side. */
function gridEnds(edges: readonly Edge[]): Edge[] {
  const lines = edges.filter(({ outward }) => outward > 0);
  return ([-1, 1] as const).flatMap((outward) => {
    const endOf = (line: Side) => (outward < 0 ? line.from : line.to);
    const leaderOf = (line: Side) =>
      greatest(
        lines.filter((other) => other.name === line.name && Math.abs(endOf(other) - endOf(line)) <= 4),
        lengthOf,
      );
    return groups(lines, leaderOf)
      .map(([, family]) => family)
      .filter((family) => family.length >= FEWEST_GRID_LINES)
      .map((family): Edge => {
        const places = family.map(({ edge }) => edge);
        const own = { from: Math.min(...places) - 3, to: Math.max(...places) + 1 };
        const [name, longest] = [family[0].name === 'x' ? 'y' : 'x', greatest(family, lengthOf) ?? family[0]] as const;
        // A legend may cover some of the ends. The grid's lines across these show how far it reaches.
        const isAcross = (line: Edge) =>
          line.name === name &&
          line.edge > longest.from &&
          line.edge < longest.to &&
          overlap(line, own) > 0.9 * lengthOf(own);
        const across = greatest(lines.filter(isAcross), lengthOf) ?? own;
        const span = { from: Math.min(own.from, across.from), to: Math.max(own.to, across.to) };
        return {
          name,
          outward,
          ...span,
          edge: median(family, endOf) ?? 0,
          contrast: median(family, ({ contrast }) => contrast) ?? 0,
        };
      });
  });
}
