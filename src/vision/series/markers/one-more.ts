// Fits one more marker of a known series at a click. The series shows what its markers look like, so the clicked one
// may be half hidden, or touch a line or a word.
import { greatest, range } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { boxAround } from '../../../core/image/region.ts';
import type { FoundPoint } from '../../../core/project/finds/found.ts';
import { recentResults } from '../../image/recent.ts';
import { Drawing } from './drawing.ts';
import { inkMap } from './ink-map.ts';
import { markerAt, seedOf, type Seed } from './seed.ts';
import { hasOwnColour, mostAbsenceOf, showsEnoughEdge, uncertaintyOf } from './verify.ts';

export interface OneMore {
  readonly point: FoundPoint;
  /** From the middle of a marker to its outside, in pixels. */
  readonly reach: number;
  /** The share of a marker that it alone explains. */
  readonly gain: number;
  /** Whether it shows enough of its outline to be told from a stretch of line or the corner of a bar. */
  readonly isDistinct: boolean;
}

const MODELS_TRIED = 4;
const LEAST_GAIN = 0.12;
/** In pixels: how far outside a marker a click may land. */
const CLICK_SLACK = 1.5;

const recentModels = recentResults<{ seed: Seed; point: ImagePoint } | undefined>(32);

/** The clearest of a few of the series' markers. */
function modelOf(analysis: FigureAnalysis, known: readonly ImagePoint[]) {
  const count = Math.min(MODELS_TRIED, known.length);
  const samples = range(0.5, count).map((k) => known[Math.floor((k * known.length) / count)]);
  return recentModels(analysis, JSON.stringify(samples), () => {
    const models = samples.flatMap((point) => {
      const marker = markerAt(analysis.recognition, point);
      return marker ? { seed: seedOf(analysis.raster, marker), point, marker } : [];
    });
    return greatest(models, ({ seed, marker }) => marker.likelihood - 2 * seed.misfit);
  });
}

/** Undefined where the ink at the click is of another kind, or is explained by the known markers. */
export function oneMoreAt(
  analysis: FigureAnalysis,
  known: readonly ImagePoint[],
  click: ImagePoint,
): OneMore | undefined {
  const model = modelOf(analysis, known);
  if (!model) return undefined;
  const { seed, point } = model;
  const { scale, reach, form } = seed;
  // The series has settled which point of a triangle is the data point.
  const [dx, dy] = form.shape.boxCentre ? [point.px - seed.px * scale, point.py - seed.py * scale] : [0, 0];
  const at = { px: click.px / scale, py: click.py / scale };
  const drawing = new Drawing(inkMap(seed.raster, boxAround([at], 5 * reach + 12), seed.ink), form);
  for (const { px, py } of known) {
    const centre = { px: (px - dx) / scale, py: (py - dy) / scale };
    if (pixelDistance(centre, at) < 3 * reach + 2 && drawing.gain(centre) > -Infinity) drawing.add(centre);
  }
  const offsets = range(-reach, reach + 0.1, reach / 3);
  const fits = offsets
    .flatMap((x) => offsets.map((y) => drawing.settle({ px: at.px + x, py: at.py + y })))
    .filter((fit) => fit.gain > LEAST_GAIN && pixelDistance(fit, at) <= reach + CLICK_SLACK)
    .filter((fit) => drawing.absence(fit) <= mostAbsenceOf(seed));
  // Of two that overlap, the click means the one whose middle is nearer.
  const best = greatest(fits, (fit) => Math.min(fit.gain, 0.5) + fit.gain / 4 - pixelDistance(fit, at) / (4 * reach));
  if (!best) return undefined;
  drawing.add(best);
  if (!hasOwnColour(seed, best)) return undefined;
  return {
    point: { px: best.px * scale + dx, py: best.py * scale + dy, uncertainty: uncertaintyOf(drawing, form, best) },
    reach: reach * scale,
    gain: best.gain,
    isDistinct: showsEnoughEdge(drawing, seed, best),
  };
}
