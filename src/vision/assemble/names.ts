// Gives each series the name of the legend entry whose sample looks most like it.
import { cross, greatest, mean, median, pairs, range } from 'd3-array';
import { centreOf, heightOf, widthOf } from '../../core/drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import { bodyOf } from '../../core/project/series/point-ends.ts';
import type { FoundPoint, FoundSeries } from '../../core/project/finds/found.ts';
import { remembered } from '../../core/remembered.ts';
import { inkAt, paperAt } from '../image/background.ts';
import { angleOf, colourAt, difference, fromHex, medianColour, minus, toHex, type Colour } from '../image/colour.ts';
import { between, densified } from '../image/plane.ts';
import type { Entry } from '../layout/legend/entries.ts';
import { SAME_HUE } from '../series/markers/tint.ts';
import { twoPartNames } from './two-part-legend.ts';

/** A difference of this much in colour costs 1, as does a plainly different dash pattern or marker. */
const COLOUR_UNIT = 45;
const [DEAREST_MATCH, DEAREST_FILL, CLEAR_LEAD, BY_COLOUR_ALONE] = [1.7, 0.9, 0.5, 0.6];
/** As a share of its cost: a match that another comes this close to is a guess. */
const NARROW_LEAD = 0.1;

const isFilled = (kind: FoundSeries['kind']) => kind === 'bars' || kind === 'boxes';

/** The middle of a marker, of a bar, or of the longer half of a box. */
function insideOf(point: FoundPoint): ImagePoint {
  const ends = bodyOf(point, point.details) ?? [];
  return between(point, greatest(ends, (end) => pixelDistance(point, end)) ?? point, 0.5);
}

export function withNames<Found extends FoundSeries>(
  raster: Raster,
  all: readonly Found[],
  entries: readonly Entry[],
): Found[] {
  const inTwoParts = all.every(({ kind }) => kind === 'curve') ? curveNamesInTwoParts(raster, all, entries) : undefined;
  if (inTwoParts?.size) return all.map((series) => ({ ...series, name: inTwoParts.get(series) }));
  const looks = new Map(all.map((series) => [series, lookOf(raster, series, entries)]));
  // A legend may draw its markers larger. A colour that no other series has is enough then.
  const hasOwnColour = (series: Found) =>
    all.every(
      (other) => other === series || difference(fromHex(other.colour), fromHex(series.colour)) > COLOUR_UNIT / 2,
    );
  const byColour = (series: Found, entry: Entry) =>
    series.kind === 'markers' && hasOwnColour(series)
      ? BY_COLOUR_ALONE +
        difference(fromHex(series.colour), strokeAlong(raster, sampleLine(raster, entry)).colour) / COLOUR_UNIT
      : Infinity;
  const matches = cross(all, entries, (series, entry) => ({
    series,
    entry,
    cost: Math.min(looks.get(series)?.(entry) ?? Infinity, byColour(series, entry)),
  }));
  const names = new Map<Found, Entry>();
  for (const { series, entry, cost } of matches.sort((a, b) => a.cost - b.cost)) {
    // A wrong name is worse than none. A lone one may be a label on a curve, and must leave no doubt about whose it is.
    const isRival = (other: (typeof matches)[number]) =>
      (other.entry === entry) !== (other.series === series) &&
      other.cost < cost + (entries.length === 1 ? CLEAR_LEAD : NARROW_LEAD * cost) &&
      !names.has(other.series) &&
      ![...names.values()].includes(other.entry);
    if (matches.some(isRival)) continue;
    if (
      cost < (isFilled(series.kind) ? DEAREST_FILL : DEAREST_MATCH) &&
      !names.has(series) &&
      ![...names.values()].includes(entry)
    )
      names.set(series, entry);
  }
  const rank = (series: Found) => {
    const entry = names.get(series);
    return entry ? entry.name.top + entry.name.left / 100 : Number.MAX_VALUE;
  };
  return all
    .toSorted((a, b) => rank(a) - rank(b))
    .map((series) => ({ ...series, name: names.get(series)?.text || undefined }));
}

type Stroke = ReturnType<typeof strokeAlong>;

function unlikeDashes(a: Stroke, b: Stroke): number {
  const areDashed = Math.max(a.share, b.share) < 0.93;
  return 3 * Math.abs(a.share - b.share) + (areDashed ? 0.5 * Math.abs(Math.log((a.dash + 2) / (b.dash + 2))) : 0);
}

function curveNamesInTwoParts(raster: Raster, curves: readonly FoundSeries[], entries: readonly Entry[]) {
  const strokeOf = remembered(({ points }: FoundSeries) => strokeAlong(raster, densified(points, 1)));
  const keys = entries.map((entry) => {
    const stroke = strokeAlong(raster, sampleLine(raster, entry));
    return { text: entry.text, colour: toHex(stroke.colour), stroke };
  });
  return twoPartNames(
    curves,
    keys,
    ({ colour }) => colour,
    (curve, { stroke }) => unlikeDashes(strokeOf(curve), stroke),
  );
}

/** How unlike the series a sample is. */
function lookOf(
  raster: Raster,
  { kind, points, colour }: FoundSeries,
  entries: readonly Entry[],
): (entry: Entry) => number {
  if (!entries.length) return () => Infinity;
  if (kind === 'curve') {
    const own = strokeAlong(raster, densified(points, 1));
    return (entry) => {
      const sample = strokeAlong(raster, sampleLine(raster, entry));
      return difference(own.colour, sample.colour) / COLOUR_UNIT + unlikeDashes(own, sample);
    };
  }
  const places = points.slice(0, 40).map(insideOf);
  const reach = isFilled(kind) ? 1 : Math.ceil(0.45 * heightOf(entries[0].sample));
  const offsets = cross(range(-reach, reach + 1), range(-reach, reach + 1), (px, py) => ({ px, py }));
  const usual = offsets.map(({ px, py }) => medianColour(places.map((at) => colourAt(raster, at.px + px, at.py + py))));
  return (entry) => {
    const line = sampleLine(raster, entry);
    const centre = { px: centreOf(entry.sample).px, py: line[0].py };
    // The sample's own line would count against every marker alike, so its rows are left out.
    const counted = [...offsets.keys()].filter(
      (k) => isFilled(kind) || Math.abs(offsets[k].py) > 1 || Math.abs(offsets[k].px) < 2,
    );
    const misfit = (dx: number, dy: number) =>
      mean(counted, (k) =>
        difference(usual[k], colourAt(raster, centre.px + dx + offsets[k].px, centre.py + dy + offsets[k].py)),
      ) ?? 0;
    const shifts = isFilled(kind) ? [0] : [-1, 0, 1];
    const ink = mean(counted, (k) => inkAt(raster, centre.px + offsets[k].px, centre.py + offsets[k].py)) ?? 0;
    const best = Math.min(...cross(shifts, shifts, misfit));
    if (isFilled(kind)) return best / COLOUR_UNIT;
    // Pixel for pixel, two thin rings differ little whatever their hues.
    const paper = paperAt(raster, centre.px, centre.py);
    const offHue = angleOf(minus(fromHex(colour), paper), minus(strokeAlong(raster, line).colour, paper));
    return best / (0.6 * ink + 8) + Math.max(0, offHue / SAME_HUE - 1) / 2;
  };
}

/** Along the middle of a sample's ink. */
function sampleLine(raster: Raster, { sample }: Entry): ImagePoint[] {
  const xs = range(sample.left + 0.5, sample.right);
  const rows = range(Math.floor(sample.top + 0.2 * heightOf(sample)) + 0.5, sample.bottom - 0.2 * heightOf(sample));
  const weights = rows.map((py) => (mean(xs, (px) => inkAt(raster, px, py)) ?? 0) ** 3 + 1);
  const middle = rows.reduce((sum, py, k) => sum + py * weights[k], 0) / weights.reduce((a, b) => a + b);
  return widthOf(sample) < 2 ? [centreOf(sample)] : xs.map((px) => ({ px, py: middle }));
}

/** The colour of a line, the share of it that is inked, and the usual length of its dashes. */
function strokeAlong(raster: Raster, line: readonly ImagePoint[]): { colour: Colour; share: number; dash: number } {
  const strongest = line.map((at) =>
    [at, { ...at, py: at.py - 0.6 }, { ...at, py: at.py + 0.6 }]
      .map((near) => ({ ...near, ink: inkAt(raster, near.px, near.py) }))
      .reduce((a, b) => (b.ink > a.ink ? b : a)),
  );
  const ranked = strongest.toSorted((a, b) => b.ink - a.ink);
  const core = ranked.slice(Math.floor(0.05 * ranked.length), Math.ceil(0.3 * ranked.length));
  const level = 0.5 * core[core.length >> 1].ink;
  const steps = [0, ...pairs(line, pixelDistance)];
  const dashes = [0];
  for (const [k, { ink }] of strongest.entries()) {
    if (ink > level) dashes[dashes.length - 1] += steps[k];
    else if (dashes[dashes.length - 1]) dashes.push(0);
  }
  return {
    colour: medianColour(core.map(({ px, py }) => colourAt(raster, px, py))),
    share: strongest.filter(({ ink }) => ink > level).length / line.length,
    dash: median(dashes.filter(Boolean)) ?? 0,
  };
}
