// The bins of a histogram: from bars that touch, or from the steps of its outline.
import { median, min, pairs, range, sum } from 'd3-array';
import type { ImagePoint } from '../geometry/points.ts';
import type { FoundPoint } from '../project/document.ts';

/** Of the distance between the middles of two bins: the widest gap that still parts neighbours. */
const WIDEST_GAP = 0.09;
/** In pixels: the outlines between two bars, and how far a traced edge may be off. */
const [OUTLINES, SLACK] = [3, 1.5];

/** The least slope of a riser. */
const UPRIGHT = 6;

/** With its edges as the ends of an error bar across it. */
function binned(bar: FoundPoint, field: keyof ImagePoint, edges: readonly number[]): FoundPoint {
  const [low, high] = edges.map((edge) => ({ px: bar.px, py: bar.py, [field]: edge }));
  return {
    ...bar,
    details: { ...bar.details, ...(field === 'px' ? { xLow: low, xHigh: high } : { yLow: high, yHigh: low }) },
  };
}

/** `bars` are in order, and `breadths` theirs. They come back as they are unless most of them touch. */
export function withBinEdges(bars: readonly FoundPoint[], breadths: readonly number[]): readonly FoundPoint[] {
  const isFlat = bars.some(({ px, details }) => Math.abs(px - (details?.base?.px ?? px)) > SLACK);
  const field = isFlat ? 'py' : 'px';
  const joints = pairs(range(bars.length)).map(([a, b]) => {
    const step = bars[b][field] - bars[a][field];
    const gap = step - (breadths[a] + breadths[b]) / 2;
    const touch = Math.abs(gap) < Math.min(OUTLINES, step / 5) + WIDEST_GAP * step;
    return touch ? { gap, at: bars[a][field] + (breadths[a] + gap) / 2 } : undefined;
  });
  const gaps = joints.flatMap((joint) => joint?.gap ?? []);
  if (gaps.length < Math.max(2, joints.length / 2)) return bars;
  const usual = median(gaps) ?? 0;
  return bars.map((bar, k) => {
    const reach = (breadths[k] + usual) / 2;
    return binned(bar, field, [joints[k - 1]?.at ?? bar[field] - reach, joints[k]?.at ?? bar[field] + reach]);
  });
}

interface Tread {
  readonly from: number;
  to: number;
  readonly level: number;
}

/** Undefined unless the line is level or upright nearly throughout. */
export function treadsOf(line: readonly ImagePoint[], slack = SLACK): Tread[] | undefined {
  const ordered = line.length && line[0].px > line[line.length - 1].px ? line.toReversed() : line;
  const runs: ImagePoint[][] = [];
  for (const point of ordered) {
    const run = runs.at(-1);
    if (run && Math.abs(point.py - run[run.length >> 1].py) < slack) run.push(point);
    else runs.push([point]);
  }
  const treads = runs
    .map((run) => {
      const longest = pairs(run)
        .sort(([a, b], [c, d]) => d.px - c.px - (b.px - a.px))
        .at(0) ?? [run[0], run[0]];
      return { from: run[0].px, to: run[run.length - 1].px, level: (longest[0].py + longest[1].py) / 2 };
    })
    .filter(({ from, to }) => to - from > 2 * slack);
  // Where the steps are too fine to tell, there are no treads.
  const edges = [ordered[0]?.px, ...treads.flatMap(({ from, to }) => [from, to]), ordered.at(-1)?.px ?? 0];
  if (treads.length < 3 || edges.some((edge, k) => k % 2 && Math.abs(edge - edges[k - 1]) > 3 * slack))
    return undefined;
  // A gentle slope falls into runs too, but is neither level within them nor upright between.
  const legs = pairs(ordered, (a, b) => ({ run: Math.abs(b.px - a.px), rise: Math.abs(b.py - a.py) }));
  const upright = sum(legs, ({ run, rise }) => (rise > UPRIGHT * run ? rise : 0));
  const jumps = pairs(treads, (a, b) => Math.abs(a.level - b.level));
  if (upright < 0.8 * sum(jumps) || 2 * jumps.filter((jump) => jump > 2 * slack).length < treads.length)
    return undefined;
  return treads.map((tread, k) => ({
    ...tread,
    from: k ? (treads[k - 1].to + tread.from) / 2 : tread.from,
    to: k < treads.length - 1 ? (tread.to + treads[k + 1].from) / 2 : tread.to,
  }));
}

/** Neighbours of one height are one tread, which is parted where all edges lie on one grid. Empty bins are left out. */
export function binsUnder(treads: readonly Tread[], baseline: number): FoundPoint[] {
  const filled = treads.filter(({ level }) => Math.abs(level - baseline) > SLACK);
  const narrowest = min(filled, ({ from, to }) => to - from) ?? 0;
  const width = median(filled.map(({ from, to }) => to - from).filter((each) => each < 1.4 * narrowest)) ?? narrowest;
  const countIn = ({ from, to }: Tread) => Math.max(1, Math.round((to - from) / width));
  const isEven =
    filled.every((tread) => Math.abs((tread.to - tread.from) / countIn(tread) - width) < SLACK + 0.05 * width) &&
    2 * filled.filter((tread) => countIn(tread) === 1).length > filled.length;
  return filled.flatMap((tread) => {
    const count = isEven ? countIn(tread) : 1;
    const edges = range(count + 1).map((k) => tread.from + (k * (tread.to - tread.from)) / count);
    return pairs(edges).map(([from, to]) => {
      const px = (from + to) / 2;
      return binned({ px, py: tread.level, details: { base: { px, py: baseline } } }, 'px', [from, to]);
    });
  });
}
