// Learns what the clicked marker looks like: its colour, shape, size and stroke.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { boxAround } from '../../../core/image/region.ts';
import { colourOnPaper, paperAt } from '../../image/background.ts';
import { difference, medianColour, middleOf, offMix, type Colour } from '../../image/colour.ts';
import { halved, recentResults } from '../../image/per-raster.ts';
import { fitForm, inkOf, patchAround, type Fit } from './fit-form.ts';
import { inkMap, type Ink } from './ink-map.ts';
import { CIRCLE, outline, reachOf, type Form } from './shapes.ts';
import { LARGEST_REACH, silhouettesAt, type Placed, type Silhouette } from './silhouette.ts';

export interface Seed extends Fit {
  /** The image in which it was measured, `scale` times smaller than the figure. */
  readonly raster: Raster;
  readonly scale: number;
  readonly ink: Ink;
  /** From its centre to the outside of any edge of another colour. */
  readonly reach: number;
  /** The share of the ink around it that the form does not explain. */
  readonly misfit: number;
  /** Of its silhouette: near 1 for a marker that stands free. */
  readonly score: number;
}

const WEAKEST_SILHOUETTE = 0.36;
/** The reach of the largest marker, as a share of the image's longer side. */
const LARGEST_SHARE = 0.03;
/** A fill paler than this share of its rim's contrast is no better than paper to find the marker by. */
const PALEST_FILL = 0.22;
const SHAPES_TRIED = 6;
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
function inkOfSilhouette(raster: Raster, silhouette: Silhouette): Ink {
  const paper = paperAt(raster, silhouette.px, silhouette.py);
  const rim = rimColour(raster, silhouette);
  const core = coreColours(raster, silhouette, 0.55);
  const strength = (colour: Colour) => difference(colour, paper);
  // Lines may show through a fill, or be drawn over it.
  const fill = medianColour(core.sort((a, b) => strength(a) - strength(b)).slice(0, Math.ceil(0.7 * core.length)));
  const noise = Math.min(12, middleOf(core.map((colour) => difference(colour, fill))));
  const [contrast, palest] = [strength(fill), strength(core[Math.floor(0.15 * core.length)])];
  const isFilled = contrast > Math.max(18, PALEST_FILL * strength(rim)) && palest > 0.6 * contrast;
  if (!isFilled || silhouette.form.shape.hasArms) return { colour: rim, isThin: true, noise: 3 };
  const hasRim = strength(rim) > 1.12 * contrast + noise || offMix(rim, paper, fill) > 0.3 * contrast + 2 * noise;
  return { colour: fill, rim: hasRim ? rim : undefined, isThin: false, noise };
}

function startsFrom(silhouettes: readonly Silhouette[], ink: Ink): Placed[] {
  const [best] = silhouettes;
  const isThere = (other: Silhouette) =>
    Math.hypot(other.px - best.px, other.py - best.py) < 1 + 0.5 * best.form.radius;
  return silhouettes
    .filter(isThere)
    .filter((other, i) => i < SHAPES_TRIED || other.form.shape === CIRCLE)
    .flatMap((other) => {
      const open: Form = { ...other.form, stroke: Math.min(1.3, 0.5 * other.form.radius) };
      return ink.isThin && !other.form.shape.hasArms ? [other, { ...other, form: open }] : [other];
    });
}

function measure(raster: Raster, scale: number, silhouettes: readonly Silhouette[]): Seed {
  const [best] = silhouettes;
  const ink = inkOfSilhouette(raster, best);
  const reach = reachOf(best.form);
  const patch = patchAround(inkMap(raster, boxAround([best], reach + 6), ink), best, reach + 0.5);
  const ranking = ({ cost, form }: Fit) => (cost + 0.3) * (form.shape === CIRCLE ? CIRCLE_FAVOUR : 1);
  const fit = startsFrom(silhouettes, ink)
    .map((start) => fitForm(patch, start, ['px', 'py', 'radius', 'stroke'], 0.25))
    .sort((a, b) => ranking(a) - ranking(b))
    .slice(0, 3)
    .map((start) => fitForm(patch, start, ['px', 'py', 'radius', 'stroke', 'softness'], 0.03))
    .reduce((a, b) => (ranking(b) < ranking(a) ? b : a));
  const misfit = fit.cost / (inkOf(patch) || 1e-6);
  return { ...fit, raster, scale, ink, reach: Math.max(reach, reachOf(fit.form)), misfit, score: best.score };
}

function findSeed(figure: Raster, click: ImagePoint): Seed | undefined {
  const largest = LARGEST_SHARE * Math.max(figure.width, figure.height);
  let best: { raster: Raster; scale: number; silhouettes: Silhouette[] } | undefined;
  for (let raster = figure, scale = 1; ; raster = halved(raster), scale *= 2) {
    const at = { px: click.px / scale, py: click.py / scale };
    const silhouettes = silhouettesAt(raster, at, scale > 1 ? 0.45 * LARGEST_REACH : 0);
    const toBeat = best?.silhouettes[0].score ?? WEAKEST_SILHOUETTE;
    if (silhouettes.length && silhouettes[0].score > toBeat) best = { raster, scale, silhouettes };
    if (scale * LARGEST_REACH >= largest || raster.height < 4 * LARGEST_REACH || raster.width < 4 * LARGEST_REACH)
      break;
  }
  return best && measure(best.raster, best.scale, best.silhouettes);
}

const recentSeeds = recentResults<Seed | undefined>(16);

export const seedAt = (raster: Raster, click: ImagePoint) =>
  recentSeeds(raster, `${click.px} ${click.py}`, () => findSeed(raster, click));
