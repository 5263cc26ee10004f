// Bars that touch are a histogram. Its even row shows where a bin was missed, and its outlines where one is broader.
import { median, pairs, range, sum } from 'd3-array';
import { withBinEdges } from '../../../core/curves/bins.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { colourAt, difference, medianColour, type Colour } from '../../image/colour.ts';
import { between } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { plotBoxAt } from '../../layout/axes/own-plot.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';

/** A difference in colour. */
const OTHER_COLOUR = 30;
/** In pixels. */
const LEVEL = 1.2;

const baseOf = (bar: FoundPoint) => bar.details?.base ?? bar;

/** Up from the baseline, to the middle of the line that closes it. Undefined where no bar stands. */
function topAt(analysis: FigureAnalysis, px: number, base: number, breadth: number, fill: Colour): number | undefined {
  const { raster, recognition } = analysis;
  const rows = range(base - recognition.lineWidth - 2, plotBoxAt(analysis, { px, py: base }).top + 3, -1);
  const tops = [-0.3, 0.3].map((aside) => {
    const isOther = (py: number) => difference(colourAt(raster, px + aside * breadth, py), fill) > OTHER_COLOUR;
    const first = rows.findIndex(isOther);
    const thickness = rows.slice(first).findIndex((py) => !isOther(py));
    return first > 0 ? Math.floor(rows[first]) + 1 - (thickness > 0 && thickness < 6 ? thickness / 2 : 0) : NaN;
  });
  const py = sum(tops) / 2;
  return Math.abs(tops[0] - tops[1]) < LEVEL && likelihoodAt(recognition, 'grid', { px, py }) < 0.3 ? py : undefined;
}

export function binsAmong<Found extends FoundSeries>(analysis: FigureAnalysis, series: Found): Found {
  const { points, style: { width } = { width: 0 } } = series;
  const even = withBinEdges(
    points,
    points.map(() => width),
  );
  if (even === points || !even[0].details?.xLow) return { ...series, points: even };
  const { raster } = analysis;
  const colourIn = (bar: FoundPoint) => {
    const { px, py } = between(bar, baseOf(bar), 0.5);
    return colourAt(raster, px - width / 4, py);
  };
  const fill = medianColour(points.map(colourIn));
  const pitch = median(pairs(points, (a, b) => b.px - a.px)) ?? width;
  const missed = pairs(points).flatMap(([a, b]) => {
    const count = Math.round((b.px - a.px) / pitch);
    return range(1, count).flatMap((k) => {
      const base = between(baseOf(a), baseOf(b), k / count);
      const py = topAt(analysis, base.px, base.py, width, fill);
      return py === undefined ? [] : { px: base.px, py, uncertainty: a.uncertainty, details: { base } };
    });
  });
  const all = [...points, ...missed].sort((a, b) => a.px - b.px);
  function areDivided(a: FoundPoint, b: FoundPoint): boolean {
    const [px, py] = [(a.px + b.px) / 2, (Math.max(a.py, b.py) + baseOf(a).py) / 2];
    return range(-2, 3).some((by) => difference(colourAt(raster, px + by, py), fill) > OTHER_COLOUR);
  }
  const isLevel = (a: FoundPoint, b: FoundPoint) => Math.abs(a.py - b.py) < LEVEL;
  const steps = pairs(all).filter(([a, b]) => !isLevel(a, b));
  const isOutlined = steps.filter(([a, b]) => areDivided(a, b)).length > 0.7 * steps.length;
  const bins: FoundPoint[][] = [];
  for (const [k, bar] of all.entries()) {
    if (k && isOutlined && isLevel(all[k - 1], bar) && !areDivided(all[k - 1], bar)) bins[bins.length - 1].push(bar);
    else bins.push([bar]);
  }
  const joined = bins.map((parts) => {
    const [first, last] = [parts[0], parts[parts.length - 1]];
    const bar = {
      ...first,
      ...between(first, last, 0.5),
      details: { ...first.details, base: between(baseOf(first), baseOf(last), 0.5) },
    };
    return { bar, breadth: last.px - first.px + width };
  });
  return {
    ...series,
    points: withBinEdges(
      joined.map(({ bar }) => bar),
      joined.map(({ breadth }) => breadth),
    ),
    signs: series.signs?.filter(({ at }) => missed.every(({ px }) => Math.abs(px - at.px) > pitch)),
  };
}
