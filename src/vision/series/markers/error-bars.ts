import { max, median, range } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { inkAt } from '../../image/background.ts';
import { between } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { ERROR_BAR_ENDS, type PointDetails } from '../../../core/project/document.ts';
import { whiskerEnds } from '../whiskers/ends.ts';
import { pairsOf } from '../whiskers/pairs.ts';
import type { Heading } from '../whiskers/stems.ts';
import type { Seed } from './seed.ts';
import { outline } from './shapes.ts';

const HEADINGS = { xLow: { dx: -1, dy: 0 }, xHigh: { dx: 1, dy: 0 }, yLow: { dx: 0, dy: 1 }, yHigh: { dx: 0, dy: -1 } };
/** Half the widest cap, in marker reaches. */
const LONGEST_ARM = 4;

export interface ErrorBars {
  readonly ends: PointDetails;
  /** Whether one of them may be a neighbour's. */
  readonly isCloseCall: boolean;
}

/** Of a series' markers: with so many error bars, the others have them too. */
const MOSTLY_BARRED = 0.6;
/** In pixels: how far ink must jut out of a marker to be a cap. */
const LEAST_JUT = 1;

/** The end of a bar so short that its cap has run into the marker: where the ink ends, less what the others' caps add. */
function fusedEndFinder(
  raster: Raster,
  markers: readonly ImagePoint[],
  ends: readonly (ImagePoint | undefined)[],
  { dx, dy }: Heading,
  rim: number,
) {
  const inkBeyond = ({ px, py }: ImagePoint, from: number) => {
    const at = (by: number) => inkAt(raster, px + dx * by, py + dy * by);
    const full = Math.max(at(from), at(from + 0.5));
    const last = range(from, from + rim, 0.25).findLast((by) => at(by) > full / 2) ?? from;
    return at(last + 1.5) < full / 2 ? last : undefined;
  };
  const seen = ends.flatMap((end) => end ?? []);
  const cap = median(seen, (end) => inkBeyond(end, 0)) ?? 0;
  return (marker: ImagePoint): ImagePoint | undefined => {
    const reach = seen.length >= MOSTLY_BARRED * markers.length ? inkBeyond(marker, rim - 1) : undefined;
    if (reach === undefined || reach < rim + LEAST_JUT) return undefined;
    return { px: marker.px + dx * (reach - cap), py: marker.py + dy * (reach - cap) };
  };
}

export const whiskersOf = (
  analysis: FigureAnalysis,
  markers: readonly ImagePoint[],
  reach: number,
  side: keyof typeof HEADINGS,
) => whiskerEnds(analysis, markers, HEADINGS[side], reach, LONGEST_ARM * reach + 4);

export function errorBarsOf(
  analysis: FigureAnalysis,
  markers: readonly ImagePoint[],
  reach: number,
  seed?: Pick<Seed, 'form' | 'scale'>,
): ErrorBars[] {
  const sides = ERROR_BAR_ENDS.map((name) => whiskersOf(analysis, markers, reach, name));
  const [across, upright] = [sides.slice(0, 2), sides.slice(2)].map((opposite) => pairsOf(markers, opposite));
  const seen = markers.map((_, i) => [...across[i].ends, ...upright[i].ends]);
  const fused = ERROR_BAR_ENDS.map((name, side) => {
    const { dx, dy } = HEADINGS[name];
    const rim = seed ? seed.scale * (max(outline(seed.form, 32), ({ x, y }) => x * dx + y * dy) ?? 0) : reach;
    return fusedEndFinder(
      analysis.raster,
      markers,
      seen.map((ends) => ends[side]),
      HEADINGS[name],
      rim,
    );
  });
  return markers.map((marker, i) => {
    const ends = seen[i].map((end, side) => end ?? fused[side](marker));
    return {
      ends: Object.fromEntries(ERROR_BAR_ENDS.flatMap((name, side) => (ends[side] ? [[name, ends[side]]] : []))),
      isCloseCall: across[i].isCloseCall || upright[i].isCloseCall,
    };
  });
}

/** In reaches: two markers so near, one right above the other. */
const [TWIN_ASIDE, TWIN_ABOVE] = [0.1, 0.7];

/** A marker that has run into both its caps is taller, and passes for two. `markers` are in order of X. */
export function withoutCapTwins<Marker extends ImagePoint>(
  analysis: FigureAnalysis,
  markers: readonly Marker[],
  reach: number,
): readonly Marker[] {
  const isTwin = (a?: Marker, b?: Marker) =>
    a && b && Math.abs(a.px - b.px) < TWIN_ASIDE * reach && Math.abs(a.py - b.py) < TWIN_ABOVE * reach;
  const merged = markers.flatMap((marker, k) => {
    if (isTwin(markers[k - 1], marker)) return [];
    return isTwin(marker, markers[k + 1]) ? { ...marker, ...between(marker, markers[k + 1], 0.5) } : marker;
  });
  if (merged.length === markers.length) return markers;
  const barred = errorBarsOf(analysis, merged, reach).filter(({ ends }) => ends.yLow ?? ends.yHigh);
  return barred.length >= MOSTLY_BARRED * merged.length ? merged : markers;
}
