// Learns what the clicked marker looks like: its colour, shape, size and stroke.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { boxAround } from '../../../core/image/region.ts';
import { colourOnPaper, inkAt, paperAt } from '../../image/background.ts';
import { difference, medianColour, middleOf, offMix, type Colour } from '../../image/colour.ts';
import { halved } from '../../image/halved.ts';
import { distance, leastBy } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Recognition, SeenMarker } from '../../recognise/recognition.ts';
import { fitForm, inkOf, patchAround, type Fit, type Placed } from './fit-form.ts';
import { inkMap, type Ink } from './ink-map.ts';
import { CIRCLE, outline, reachOf, SHAPES, type Shape } from './shapes.ts';

export interface Seed extends Fit {
  /** The image in which it was measured, `scale` times smaller than the figure. */
  readonly raster: Raster;
  readonly scale: number;
  readonly ink: Ink;
  /** From its centre to the outside of any edge of another colour. */
  readonly reach: number;
  /** The share of the ink around it that the form does not explain. */
  readonly misfit: number;
}

/** In pixels. Larger markers are measured in a reduced image. */
const LARGEST_SIZE = 26;
/** In pixels: how far beside a marker a click may land. */
const CLICK_SLACK = 2;
/** How far the corners of any shape but a circle reach, in halves of the size that the recogniser gives. */
const CORNER_REACH = 1.2;
/** The recogniser's classes of shapes, by the start of our names for them. */
const CLASSES = ['circle', 'square', 'diamond', 'triangle 0', 'triangle 0.5', 'plus', 'cross', 'star', 'pentagon'];
const FAINTEST_MARKER = 30;
/** A fill paler than this share of its rim's contrast is no better than paper to find the marker by. */
const PALEST_FILL = 0.22;
const SHAPES_TRIED = 4;
/** Another shape must fit this much better than a circle, which small blurred polygons resemble. */
const CIRCLE_FAVOUR = 0.85;

/** The colours of the pixels that lie well inside a marker. */
export function coreColours(raster: Raster, { form, px, py }: Placed, share: number): Colour[] {
  const { shape, radius, stroke } = form;
  const depth = Math.min(-0.8, (1 - share) * shape.distance(0, 0, radius, stroke));
  const colours = [colourOnPaper(raster, px, py)];
  const reach = reachOf(form);
  for (let y = Math.floor(py - reach); y < py + reach; y++) {
    for (let x = Math.floor(px - reach); x < px + reach; x++) {
      if (shape.distance(x + 0.5 - px, y + 0.5 - py, radius, stroke) <= depth)
        colours.push(colourOnPaper(raster, x, y));
    }
  }
  return colours;
}

/** The colour just inside the outline, where it is strongest. */
function rimColour(raster: Raster, { form, px, py }: Placed): Colour {
  const paper = paperAt(raster, px, py);
  const strength = (colour: Colour) => difference(colour, paper);
  const colours = outline(form, 32).map(({ x, y, nx, ny }) =>
    [0, 0.7, 1.4]
      .map((depth) => colourOnPaper(raster, px + x - depth * nx, py + y - depth * ny))
      .reduce((a, b) => (strength(b) > strength(a) ? b : a)),
  );
  return medianColour(colours.sort((a, b) => strength(a) - strength(b)).slice(12, 28));
}

/** A marker is known by its fill where it has one, and otherwise by its stroke. */
function inkOfMarker(raster: Raster, marker: Placed): Ink {
  const paper = paperAt(raster, marker.px, marker.py);
  const rim = rimColour(raster, marker);
  const core = coreColours(raster, marker, 0.55);
  const strength = (colour: Colour) => difference(colour, paper);
  // Lines may show through a fill, or be drawn over it.
  const fill = medianColour(core.sort((a, b) => strength(a) - strength(b)).slice(0, Math.ceil(0.7 * core.length)));
  const noise = Math.min(12, middleOf(core.map((colour) => difference(colour, fill))));
  const [contrast, palest] = [strength(fill), strength(core[Math.floor(0.15 * core.length)])];
  const isFilled = contrast > Math.max(18, PALEST_FILL * strength(rim)) && palest > 0.6 * contrast;
  if (!isFilled || marker.form.shape.hasArms) return { colour: rim, isThin: true, noise: 3 };
  const hasRim = strength(rim) > 1.12 * contrast + noise || offMix(rim, paper, fill) > 0.3 * contrast + 2 * noise;
  return { colour: fill, rim: hasRim ? rim : undefined, isThin: false, noise };
}

function startAs(shape: Shape, { px, py }: ImagePoint, size: number, isThin: boolean): Placed {
  const radius = Math.max(1.2, ((shape === CIRCLE ? 1 : CORNER_REACH) * size) / 2 / shape.reach);
  const stroke = isThin || shape.hasArms ? Math.min(Math.max(1.3, size / 9), 0.5 * radius) : 0;
  return { px, py, form: { shape, radius, stroke, softness: 1 } };
}

function fitted(raster: Raster, start: Placed, size: number) {
  const ink = inkOfMarker(raster, start);
  const reach = Math.max(reachOf(start.form), size / 2);
  const patch = patchAround(inkMap(raster, boxAround([start], reach + 6), ink), start, reach + 0.5);
  const ranking = ({ cost, form }: Fit) => (cost + 0.3) * (form.shape === CIRCLE ? CIRCLE_FAVOUR : 1);
  const fit = SHAPES.flatMap((shape) =>
    (ink.isThin && !shape.hasArms ? [true, false] : [false]).map((isOpen) => startAs(shape, start, size, isOpen)),
  )
    .map((each) => fitForm(patch, each, ['radius', 'px', 'py', 'stroke'], 0.5))
    .sort((a, b) => ranking(a) - ranking(b))
    .slice(0, SHAPES_TRIED)
    .map((each) => fitForm(patch, each, ['px', 'py', 'radius', 'stroke', 'softness'], 0.03))
    .reduce((a, b) => (ranking(b) < ranking(a) ? b : a));
  return { ...fit, ink, reach: Math.max(reach, reachOf(fit.form)), misfit: fit.cost / (inkOf(patch) || 1e-6) };
}

/** The colours depend on the outline, and the outline on the colours, so each is measured twice. */
export function seedOf(figure: Raster, marker: SeenMarker): Seed {
  let [raster, scale] = [figure, 1];
  while (marker.size / scale > LARGEST_SIZE) [raster, scale] = [halved(raster), 2 * scale];
  const name = CLASSES[marker.shapes.indexOf(Math.max(...marker.shapes))];
  const shape = SHAPES.find((each) => each.name === name) ?? CIRCLE;
  const size = marker.size / scale;
  const first = fitted(raster, startAs(shape, { px: marker.px / scale, py: marker.py / scale }, size, false), size);
  const isStray = distance(first, { px: marker.px / scale, py: marker.py / scale }) > size / 3;
  return { ...(isStray ? first : fitted(raster, first, size)), raster, scale };
}

/** For a click that is known to mean a marker: where the recogniser saw none, any ink will do, at the size of the nearest. */
export function exampleAt({ raster, recognition }: FigureAnalysis, click: ImagePoint): SeenMarker | undefined {
  const nearest = leastBy(recognition.markers, (marker) => distance(marker, click) / marker.likelihood);
  const isInked = [-1, 0, 1].some((by) => inkAt(raster, click.px + by, click.py + by) > FAINTEST_MARKER);
  return markerAt(recognition, click) ?? (nearest && isInked ? { ...nearest, ...click, likelihood: 0 } : undefined);
}

/** The marker that a click means. */
export const markerAt = ({ markers }: Recognition, click: ImagePoint) =>
  leastBy(
    markers.filter((marker) => distance(marker, click) <= 0.6 * marker.size + CLICK_SLACK),
    (marker) => (2 * distance(marker, click)) / (marker.size + CLICK_SLACK) - marker.likelihood,
  );
