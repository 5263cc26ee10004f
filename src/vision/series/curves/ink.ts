// Learns the ink of the stroke at a click.
import { distance, leastBy, quantile, type Point } from '../../image/plane.ts';
import { colourAt, contrastAt, difference, meanColour, paperAt, product, type Colour, type Paper } from './paper.ts';

/** Rounded, so that clicks along one curve give the same ink and share what is derived from it. */
export interface Ink {
  readonly colour: Colour;
  /** How far a pixel may be from every blend of this ink and the paper: more in a JPEG. */
  readonly tolerance: number;
  /** No pixel of a hairline is fully covered, so its ink may be much stronger elsewhere. */
  readonly isHairline: boolean;
}

const FAINTEST_INK = 30;
const GRAINS_IN_INK = 5;
/** Cosine of the angle within which two colours, seen from the paper, count as one hue. */
const SAME_HUE = 0.94;
const SAMPLE_SIZE = 160;
const COLOUR_STEP = 15;
const LEAST_TOLERANCE = 16;
const TOLERANCE_STEP = 12;

/** How far from a stroke's edge a click may land. */
export const clickReach = ({ raster }: Paper) => Math.max(6, Math.max(raster.width, raster.height) / 200);

export const faintestInk = (paper: Paper) => Math.max(FAINTEST_INK, GRAINS_IN_INK * paper.grain);

function pixelsAround({ raster }: Paper, at: Point, reach: number): Point[] {
  const pixels: Point[] = [];
  for (let y = Math.max(0, Math.floor(at.py - reach)); y <= Math.min(raster.height - 1, at.py + reach); y++) {
    for (let x = Math.max(0, Math.floor(at.px - reach)); x <= Math.min(raster.width - 1, at.px + reach); x++) {
      pixels.push({ px: x + 0.5, py: y + 0.5 });
    }
  }
  return pixels;
}

const tintAt = (paper: Paper, at: Point) => difference(colourAt(paper.raster, at), paperAt(paper, at));
const isSameHue = (a: Colour, b: Colour) => product(a, b) > SAME_HUE * Math.sqrt(product(a, a) * product(b, b));

/** The strongest pixel near the click, nearer ones preferred, moved from a stroke's soft edge to its core. */
function coreNear(paper: Paper, at: Point): Point | undefined {
  const reach = clickReach(paper);
  const inked = pixelsAround(paper, at, reach).filter((pixel) => contrastAt(paper, pixel) >= faintestInk(paper));
  const first = leastBy(inked, (pixel) => -contrastAt(paper, pixel) / (1 + ((2.5 * distance(pixel, at)) / reach) ** 2));
  if (!first) return undefined;
  const alike = pixelsAround(paper, first, 1).filter((pixel) => isSameHue(tintAt(paper, pixel), tintAt(paper, first)));
  return leastBy(alike, (pixel) => -contrastAt(paper, pixel));
}

/** The nearest pixels of the same stroke. */
function strokeAround(paper: Paper, core: Point): Point[] {
  const tint = tintAt(paper, core);
  const keyOf = ({ px, py }: Point) => Math.floor(py) * paper.raster.width + Math.floor(px);
  const stroke = [core];
  const seen = new Set([keyOf(core)]);
  for (let i = 0; i < stroke.length && stroke.length < SAMPLE_SIZE; i++) {
    for (const pixel of pixelsAround(paper, stroke[i], 1)) {
      if (seen.has(keyOf(pixel))) continue;
      seen.add(keyOf(pixel));
      const other = tintAt(paper, pixel);
      const strength = product(other, tint) / product(tint, tint);
      if (strength > 0.5 && strength < 1.6 && isSameHue(other, tint)) stroke.push(pixel);
    }
  }
  return stroke;
}

export function inkAt(paper: Paper, at: Point): Ink | undefined {
  const core = coreNear(paper, at);
  if (!core) return undefined;
  const stroke = strokeAround(paper, core).sort((a, b) => contrastAt(paper, a) - contrastAt(paper, b));
  const strongest = stroke.slice(Math.floor(0.7 * stroke.length), Math.ceil(0.9 * stroke.length));
  const colour = meanColour(strongest.map((pixel) => colourAt(paper.raster, pixel)));
  const tint = difference(colour, paperAt(paper, core));
  const strength = Math.sqrt(product(tint, tint));

  const strays = stroke.map((pixel) => {
    const other = tintAt(paper, pixel);
    return Math.sqrt(Math.max(0, product(other, other) - (product(other, tint) / strength) ** 2));
  });
  const isFull = (pixel: Point) => contrastAt(paper, pixel) > 0.93 * strength;
  const round = (channel: number) => Math.round(colour[channel] / COLOUR_STEP) * COLOUR_STEP;
  return {
    colour: [round(0), round(1), round(2)],
    tolerance: LEAST_TOLERANCE + TOLERANCE_STEP * Math.round((4 * quantile(strays, 0.7)) / TOLERANCE_STEP),
    isHairline: stroke.filter(isFull).length < 0.5 * stroke.length || stroke.length < 8,
  };
}
