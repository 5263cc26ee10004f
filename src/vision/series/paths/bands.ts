// Shaded bands in a drawing: each goes to the series that runs along its middle, or else stands alone.
import { cross, mean, range } from 'd3-array';
import { colourOf } from '../../../core/drawing/shapes.ts';
import type { Band } from '../../../core/project/document.ts';
import type { FoundSeries } from '../../../core/project/finds/found.ts';
import { hasHue } from '../../image/colour.ts';
import { between } from '../../image/plane.ts';
import { depthIn, inBand, middleOf, SHADED_REGION } from '../bands/limits.ts';
import type { Curve } from './curves.ts';
import { lookOf } from './look.ts';
import type { DrawnSeries } from './drawn-series.ts';

const PROBES = 40;
/** Of a series: what must lie in its band. */
const LEAST_INSIDE = 0.8;
/** What another hue costs, beside the distance from the band's middle in its heights. */
const OTHER_HUE = 0.5;

function costOf({ kind, points, colour }: FoundSeries, band: Band, fill: string): number {
  const depths = range(0.5, PROBES).map((k) => {
    const along = (k / PROBES) * (points.length - 1);
    const [a, b] = [points[Math.floor(along)], points[Math.ceil(along)]];
    return depthIn(band, kind === 'curve' ? between(a, b, along % 1) : a);
  });
  const inside = depths.filter((depth) => depth > 0.03 && depth < 0.97);
  if (inside.length < LEAST_INSIDE * PROBES) return Infinity;
  return (
    (mean(inside, (depth) => Math.abs(depth - 0.5)) ?? 0) + (colour === fill || hasHue(colour, fill) ? 0 : OTHER_HUE)
  );
}

export function withBands(all: readonly DrawnSeries[], areas: readonly Curve[]): DrawnSeries[] {
  const bands = areas.map(({ points, floor = [], line }) => ({ band: { upper: points, lower: floor }, line }));
  const hosts = all.filter(
    ({ role, series, look }) => !role && (series.kind === 'curve' || (series.kind === 'markers' && look.line)),
  );
  const matches = cross(hosts, bands, (host, own) => ({
    host,
    own,
    cost: costOf(host.series, own.band, colourOf(own.line)),
  }));
  const hosted = new Map<DrawnSeries, (typeof bands)[number]>();
  for (const { host, own } of matches.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)) {
    if (!hosted.has(host) && ![...hosted.values()].includes(own)) hosted.set(host, own);
  }
  const alone = bands
    .filter((own) => ![...hosted.values()].includes(own))
    .map(({ band, line }): DrawnSeries => ({
      series: { kind: 'curve', colour: colourOf(line), points: middleOf(band), band: { ...band, isAlone: true } },
      look: { ...lookOf([line]), forms: [] },
      order: line.order,
      suspicion: all.some(({ role, suspicion }) => !role && !suspicion) ? SHADED_REGION : undefined,
    }));
  const banded = all.map((drawn) => {
    const own = hosted.get(drawn);
    return own ? { ...drawn, series: inBand(drawn.series, own.band) } : drawn;
  });
  return [...banded, ...alone.filter(({ series }) => series.points.length > 1)];
}
