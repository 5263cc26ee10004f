// One click on a marker gives every marker like it. docs/extracting.md has the method and its limits.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { boxAround, regionTest, type Box, type Region } from '../../../core/image/region.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { FoundSeries } from '../../../core/project/found.ts';
import { toHex } from '../../image/colour.ts';
import { isInText } from '../../image/lettering.ts';
import { recentResults } from '../../image/per-raster.ts';
import { isInLegend } from '../../layout/legend/entries.ts';
import { anchorOffset } from './anchor.ts';
import { arrange, relax } from './arrange.ts';
import { Drawing } from './drawing.ts';
import { errorBarsOf } from './error-bars.ts';
import { inkMap } from './ink-map.ts';
import { seedAt, type Seed } from './seed.ts';
import type { Form } from './shapes.ts';
import { edgeEvidence, isOfItsKind, showsEnoughEdge } from './verify.ts';

/** The share of a marker that may fall on bare paper. */
const [MOST_ABSENT_FILL, MOST_ABSENT_STROKE] = [0.06, 0.14];
/** A marker that shows less of its outline than this is flagged. */
const SURE_SHARE = 0.3;
const CLEAR_UNCERTAINTY = 0.1;

export const mostAbsenceOf = ({ form, misfit }: Seed) =>
  (form.stroke > 0 ? MOST_ABSENT_STROKE : MOST_ABSENT_FILL) + Math.min(0.05, misfit);

export const uncertaintyOf = (drawing: Drawing, form: Form, marker: ImagePoint) =>
  edgeEvidence(drawing, form, marker).seen < SURE_SHARE ? DOUBTFUL_UNCERTAINTY : CLEAR_UNCERTAINTY;

function locate(seed: Seed, box: Box) {
  const { raster, scale, form, ink } = seed;
  const corners = [
    { px: Math.max(0, box.left / scale), py: Math.max(0, box.top / scale) },
    { px: Math.min(raster.width, box.right / scale), py: Math.min(raster.height, box.bottom / scale) },
  ];
  const drawing = new Drawing(inkMap(raster, boxAround(corners, 2 * seed.reach + 8), ink), form);
  const keep = (markers: ImagePoint[], test: typeof isOfItsKind) => {
    const verdicts = markers.map((marker) => test(drawing, seed, marker));
    for (const marker of markers.filter((_, i) => !verdicts[i])) drawing.add(marker, -1);
    return markers.filter((_, i) => verdicts[i]);
  };
  const placed = keep(keep(arrange(drawing, form, mostAbsenceOf(seed)), showsEnoughEdge), isOfItsKind);
  return relax(drawing, keep(placed, showsEnoughEdge)).map((marker) => ({
    px: marker.px * scale,
    py: marker.py * scale,
    uncertainty: uncertaintyOf(drawing, form, marker),
  }));
}

function seriesLike(raster: Raster, seed: Seed, region?: Region): FoundSeries | undefined {
  const reach = seed.reach * seed.scale;
  const boxOf = (marker: ImagePoint) => boxAround([marker], seed.form.radius * seed.scale);
  const marks = locate(seed, region?.box ?? { left: 0, top: 0, right: raster.width, bottom: raster.height }).filter(
    (marker) => !isInText(raster, boxOf(marker)),
  );

  const isInside = regionTest(region);
  const centres = marks
    .filter((marker) => !isInLegend(raster, marker) && isInside(marker.px, marker.py))
    .sort((a, b) => a.px - b.px);
  if (!centres.length) return undefined;
  const [dx, dy] = anchorOffset(raster, seed, centres);
  const points = centres.map((centre) => ({ ...centre, px: centre.px + dx, py: centre.py + dy }));
  const errorBars = errorBarsOf(raster, points, reach);
  return {
    kind: 'markers',
    colour: toHex(seed.ink.colour),
    points: points.map((point, i) => (Object.keys(errorBars[i]).length ? { ...point, details: errorBars[i] } : point)),
  };
}

const recentSeries = recentResults<FoundSeries | undefined>(32);

/** Every marker like the one at `at`, from left to right, or undefined where there is none. */
export function findMarkers(
  raster: Raster,
  at: ImagePoint,
  options: { region?: Region } = {},
): FoundSeries | undefined {
  const seed = seedAt(raster, at);
  if (!seed) return undefined;
  const key = JSON.stringify([seed.px, seed.py, seed.scale, seed.form.radius, options.region]);
  return recentSeries(raster, key, () => seriesLike(raster, seed, options.region));
}
