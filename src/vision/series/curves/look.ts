// What a clicked line looks like, and how like it any other place on a ridge is. Colours are judged against what lies
// on both sides of the line there, so that bands and fills under it do not matter.
import { mean, median, quantile, range } from 'd3-array';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { paperAt } from '../../image/background.ts';
import {
  colourAt,
  difference,
  dot as overlap,
  medianColour,
  minus,
  offMix,
  shareOf,
  type Colour,
} from '../../image/colour.ts';
import { clamp, distance, dot, leastBy, moved, normalOf, opposite, ramp, type Point } from '../../image/plane.ts';
import { blendedAt, cellAt, centreOfCell, likelihoodAt, type Recognition } from '../../recognise/recognition.ts';

export interface Look {
  /** Of the stroke, or of the area whose edge it is. */
  readonly colour: Colour;
  readonly isEdge: boolean;
  /** The sine of the angle by which its colour strays, seen from the background. */
  readonly scatter: number;
  /** In pixels. */
  readonly width: number;
  /** From 0 to 1. */
  readonly dashed: number;
  /** How often its ink starts or stops within the length over which a pattern is read. */
  readonly breaks: number;
}

/** In cells. */
const [CLICK_REACH, SEED_LENGTH, PATTERN_REACH] = [4, 9, 5];
const FAINTEST_RIDGE = 0.15;
const FAINTEST_STROKE = 22;
export const DASHED = 0.4;
const LEAST_SCATTER = 0.07;

export const ridgeAt = (recognition: Recognition, at: Point) =>
  Math.max(blendedAt(recognition, recognition.maps.line, at), blendedAt(recognition, recognition.maps.fillEdge, at));

/** Along the ridge, one way or the other. The network gives it for lines; for edges it is where the ridge stays highest. */
export function wayAt(recognition: Recognition, at: Point): Point {
  const index = cellAt(recognition, at);
  const wayOf = (turn: number) => ({ px: Math.cos(turn * Math.PI), py: Math.sin(turn * Math.PI) });
  if (recognition.maps.line[index] > 0.6 * recognition.maps.fillEdge[index]) {
    return wayOf(recognition.directions[index] / 256);
  }
  const along = (way: Point) =>
    ridgeAt(recognition, moved(at, way, 2 * recognition.cell)) +
    ridgeAt(recognition, moved(at, way, -2 * recognition.cell));
  return leastBy(range(0, 1, 1 / 12).map(wayOf), (way) => -along(way)) ?? wayOf(0);
}

/** The colours across a line: those within `reach` of its middle, and one well clear of it on each side. */
function profileAt(
  { raster, recognition: { cell } }: FigureAnalysis,
  at: Point,
  way: Point,
  reach: number,
  width: number,
) {
  const colourBy = (by: number) => colourAt(raster, at.px - way.py * by, at.py + way.px * by);
  const count = Math.min(5, Math.ceil(reach / 0.6));
  const inner: Colour[] = [];
  for (let k = -count; k <= count; k++) inner.push(colourBy((k * reach) / count));
  const clear = width / 2 + cell + 1.5;
  return { inner, sides: [colourBy(-clear), colourBy(clear)] };
}

/** Places along the ridge through `start`, a cell apart. */
function seedStretch(recognition: Recognition, start: Point): { at: Point; way: Point }[] {
  const { cell } = recognition;
  const first = wayAt(recognition, start);
  return [first, opposite(first)].flatMap((heading) => {
    const places = [];
    for (let [at, way] = [start, heading]; places.length < SEED_LENGTH && ridgeAt(recognition, at) > FAINTEST_RIDGE;) {
      places.push({ at, way });
      const ahead = moved(at, way, cell);
      const choices = [0, -0.25, 0.25].map((by) => moved(ahead, normalOf(way), by * cell));
      at = leastBy(choices, (choice) => -ridgeAt(recognition, choice)) ?? ahead;
      const seen = wayAt(recognition, at);
      if (Math.abs(dot(seen, way)) > 0.7) way = dot(seen, way) > 0 ? seen : opposite(seen);
    }
    return places;
  });
}

/** A short piece of the ridge through `start`, in order. */
export function stretchAt(recognition: Recognition, start: Point): Point[] {
  const places = seedStretch(recognition, start).map(({ at }) => at);
  const back = places.lastIndexOf(start);
  return [...places.slice(back + 1).reverse(), ...places.slice(0, back)];
}

/** The place on a ridge that a click means. */
export function ridgeNear(recognition: Recognition, click: Point): Point | undefined {
  const { cell } = recognition;
  const steps = range(-CLICK_REACH, CLICK_REACH + 0.1, 0.5);
  const places = steps.flatMap((x) => steps.map((y) => ({ px: click.px + x * cell, py: click.py + y * cell })));
  return leastBy(
    places.filter((at) => ridgeAt(recognition, at) > FAINTEST_RIDGE),
    (at) =>
      distance(at, click) / cell / CLICK_REACH - ridgeAt(recognition, at) - likelihoodAt(recognition, 'line', at) / 4,
  );
}

/** How much of `ink` a colour holds over `ground`, and the sine of the angle by which it is off. */
function blendOf(colour: Colour, ink: Colour, ground: Colour) {
  const seen = minus(colour, ground);
  const tint = minus(ink, ground);
  const along = overlap(seen, tint);
  const power = overlap(tint, tint) + 1;
  const square = overlap(seen, seen) + 1;
  return { share: along / power, off: Math.sqrt(Math.max(0, square - (along * along) / power - 16) / square) };
}

const rounded = (value: number, step: number) => step * Math.round(value / step);

export function lookAt(analysis: FigureAnalysis, start: Point): Look {
  const { raster, recognition } = analysis;
  const { cell, lineWidth } = recognition;
  const stretch = seedStretch(recognition, start);
  const cuts = stretch.map(({ at, way }) => {
    const { inner, sides } = profileAt(analysis, at, way, 0.6 * cell, 2 * lineWidth);
    const contrastOf = (colour: Colour) => offMix(colour, sides[0], sides[1]);
    const core = leastBy(inner, (colour) => -contrastOf(colour)) ?? inner[0];
    return { at, way, sides, core, contrast: contrastOf(core) };
  });
  const dashed = (mean(stretch, ({ at }) => recognition.dashes[cellAt(recognition, at)]) ?? 0) / 255;
  const strong = quantile(cuts, dashed < DASHED ? 0.7 : 0.87, ({ contrast }) => contrast) ?? 0;
  if (strong < FAINTEST_STROKE) {
    const paper = paperAt(raster, start.px, start.py);
    const insides = cuts.map(({ sides }) => leastBy(sides, (side) => -difference(side, paper)) ?? paper);
    return { colour: medianColour(insides), isEdge: true, scatter: LEAST_SCATTER, width: 0, dashed: 0, breaks: 0 };
  }
  const inked = cuts.filter(({ contrast }) => contrast > 0.65 * strong);
  const colour = medianColour(inked.map(({ core }) => core));
  const groundOf = (sides: Colour[]) => leastBy(sides, (side) => -difference(side, colour)) ?? sides[0];
  const offs = inked.map(({ core, sides }) => blendOf(core, colour, groundOf(sides)).off);
  const widths = inked.map(({ at, way, sides }) => widthAt(analysis, at, way, colour, groundOf(sides)));
  const scatter = LEAST_SCATTER + 1.5 * (median(offs) ?? 0);
  const breaks = mean(inked, ({ at, way, sides }) => breaksAt(analysis, at, way, colour, groundOf(sides))) ?? 0;
  // Rounded, so that most places on one line have the same look, and share what is worked out for it.
  return {
    colour,
    isEdge: false,
    scatter: rounded(scatter, LEAST_SCATTER / 4),
    width: Math.exp(rounded(Math.log(0.1 + (median(widths) ?? lineWidth)), 0.1)) - 0.1,
    dashed: rounded(dashed, 0.1),
    breaks: rounded(breaks, 0.5),
  };
}

/** Of a fully covered stroke with as much ink as runs through a place. */
function widthAt({ raster, recognition }: FigureAnalysis, at: Point, way: Point, ink: Colour, ground: Colour): number {
  const step = Math.max(0.5, recognition.cell / 6);
  let width = 0;
  for (const sign of [-1, 1]) {
    for (let by = step / 2; by < 5 * recognition.cell; by += step) {
      const { share } = blendOf(colourAt(raster, at.px - sign * way.py * by, at.py + sign * way.px * by), ink, ground);
      if (share < 0.3 && by > 0.7 * recognition.cell) break;
      width += clamp(share, 0, 1.5) * step;
    }
  }
  return width;
}

function breaksAt(
  { raster, recognition: { cell } }: FigureAnalysis,
  at: Point,
  way: Point,
  ink: Colour,
  ground: Colour,
): number {
  let [breaks, extreme, isRising] = [0, NaN, false];
  for (let by = -PATTERN_REACH * cell; by <= PATTERN_REACH * cell; by += Math.max(0.8, cell / 3)) {
    let share = 0;
    for (let aside = -0.8 * cell; aside < cell; aside += 0.4 * cell) {
      const colour = colourAt(raster, at.px + way.px * by - way.py * aside, at.py + way.py * by + way.px * aside);
      share = Math.max(share, Math.min(1, shareOf(colour, ground, ink)));
    }
    if (Number.isNaN(extreme)) [extreme, isRising] = [share, share > 0.5];
    else if (isRising === share > extreme) extreme = share;
    else if (Math.abs(share - extreme) > 0.4) [breaks, extreme, isRising] = [breaks + 1, share, !isRising];
  }
  return breaks;
}

/** From 0 to 1: how like the look a cell is. Undefined where nothing is drawn there, as between two dashes. */
export function likenessOf(analysis: FigureAnalysis, look: Look, index: number): number | undefined {
  const { raster, recognition } = analysis;
  const at = centreOfCell(recognition, index);
  const way = wayAt(recognition, at);
  const pattern = 0.2 + 0.8 * ramp(Math.abs(recognition.dashes[index] / 255 - look.dashed), 0.8, 0.3);
  const here = strokeLikeness(analysis, look, at, way);
  if (look.dashed < DASHED) return here && here * pattern;
  // A cell may hold only the edge of a dot.
  const beside = [-0.7, 0.7].map((by) => strokeLikeness(analysis, look, moved(at, way, by * recognition.cell), way));
  const best = Math.max(here ?? 0, ...beside.map((likeness) => likeness ?? 0));
  if (!best) return here;
  const breaks = breaksAt(analysis, at, way, look.colour, paperAt(raster, at.px, at.py));
  return best * pattern * (0.3 + 0.7 * ramp(Math.abs(Math.log((breaks + 1.5) / (look.breaks + 1.5))), 0.7, 0.3));
}

function strokeLikeness(analysis: FigureAnalysis, look: Look, at: Point, way: Point): number | undefined {
  const { raster, recognition } = analysis;
  const { inner, sides } = profileAt(
    analysis,
    at,
    way,
    0.75 * recognition.cell,
    Math.max(look.width, recognition.lineWidth),
  );
  const paper = paperAt(raster, at.px, at.py);
  if (look.isEdge) {
    const [near, far] = sides.map((side) => difference(side, look.colour)).sort((a, b) => a - b);
    return ramp(near, 24, 8) * ramp(far, 6, 14);
  }
  let [likeness, ownGround] = [0, paper];
  for (const ground of [...sides, paper]) {
    if (difference(ground, look.colour) < FAINTEST_STROKE) continue;
    let [most, darkest] = [0, 0];
    for (const colour of inner) {
      const { share, off } = blendOf(colour, look.colour, ground);
      const hue = ramp(off, 2.2 * look.scatter, look.scatter);
      most = Math.max(most, hue * ramp(share, 0.4, look.width > 2.5 ? 0.85 : 0.7));
      if (hue > 0.5) darkest = Math.max(darkest, share);
    }
    most *= look.width > 2.5 ? ramp(darkest, 1.5, 1.15) : ramp(darkest, 2.2, 1.5);
    if (most > likeness) [likeness, ownGround] = [most, ground];
  }
  if (
    likeness < 0.5 &&
    inner.every((colour) => offMix(colour, sides[0], sides[1]) < 0.4 * difference(look.colour, paper))
  )
    return inner.some((colour) => difference(colour, paper) > 0.4 * difference(look.colour, paper))
      ? likeness
      : undefined;
  if (!likeness) return 0;
  const thinner = (widthAt(analysis, at, way, look.colour, ownGround) + 0.5) / (look.width + 0.5);
  return likeness * (0.4 + 0.6 * ramp(thinner, 0.45, 0.8)) * (0.6 + 0.4 * ramp(thinner, 2, 1.3));
}
