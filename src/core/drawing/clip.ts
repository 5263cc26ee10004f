// Where paint shows: inside a box, and through any clipping paths and masks that are more than a box.
import { colord } from 'colord';
import { pairs, range } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { boxAround, isInBox, type Box } from '../image/region.ts';
import { boxOfSubpaths, centreOf, cornersOf, encloses, grown, meets, overlapOf, unionOf } from './boxes.ts';
import type { Drawing, Paint, Subpath } from './drawing.ts';
import { SAME } from './shapes.ts';

interface Layer {
  readonly rings: readonly (readonly ImagePoint[])[];
  readonly box: Box;
  readonly isEvenOdd: boolean;
  readonly shows: boolean;
}

/** The last layer that holds a place says whether paint shows there. */
export interface Stencil {
  readonly layers: readonly Layer[];
  readonly showsElsewhere: boolean;
}

export interface Clip {
  readonly box: Box;
  readonly stencils: readonly Stencil[];
}

const layerOf = (subpaths: readonly Subpath[], isEvenOdd: boolean, shows: boolean): Layer => ({
  rings: subpaths.map(({ points }) => points),
  box: boxOfSubpaths(subpaths),
  isEvenOdd,
  shows,
});

export const outlineOf = (box: Box): Subpath[] => [{ points: cornersOf(box), closed: true, curved: false }];

/** Paint shows inside any of the outlines. */
export const stencilOf = (outlines: readonly { subpaths: readonly Subpath[]; isEvenOdd?: boolean }[]): Stencil => ({
  layers: outlines.map(({ subpaths, isEvenOdd = false }) => layerOf(subpaths, isEvenOdd, true)),
  showsElsewhere: false,
});

export interface MaskRule {
  /** Opacity alone counts, and not brightness. */
  readonly isAlpha: boolean;
  /** The colour where the mask paints nothing. */
  readonly backdrop?: string;
  /** How much shows, from 0 to 255, at each such level of the mask. */
  readonly transfer?: ArrayLike<number>;
}

/** Of 255. */
const FAINTEST = 5;

/** What cannot be judged, such as a picture or a gradient in the mask, hides nothing. */
export function stencilOfMask({ paths, texts, images }: Drawing, { isAlpha, backdrop, transfer }: MaskRule): Stencil {
  const passes = (level: number) => (transfer?.[Math.round(255 * level)] ?? 255 * level) > FAINTEST;
  const levelOf = (colour: string) => (isAlpha ? 1 : colord(colour).brightness());
  const shows = ({ colour, opacity, pattern }: Paint) => Boolean(pattern) || passes(opacity * levelOf(colour));
  const painted = paths.flatMap(({ subpaths, fill, stroke, clip }) => {
    // A drawing does not keep the rule of a fill. Each side takes the one that hides less.
    const inside = fill && (shows(fill) || fill.opacity === 1) ? [layerOf(subpaths, !shows(fill), shows(fill))] : [];
    const edge = stroke && shows(stroke) ? [grown(boxOfSubpaths(subpaths), stroke.width / 2)] : [];
    return [...inside, ...edge.map((box) => layerOf(outlineOf(box), false, true))].map((layer) => ({
      ...layer,
      box: overlapOf(layer.box, clip),
    }));
  });
  const unjudged = [...images, ...texts.flatMap(({ glyphs }) => glyphs.map(({ box }) => box))];
  return {
    layers: [...painted, ...unjudged.map((box) => layerOf(outlineOf(box), false, true))],
    showsElsewhere: passes(backdrop && !isAlpha ? levelOf(backdrop) : 0),
  };
}

/** The same box where it is not narrowed, since paths are grouped by their clip. */
export const withinBox = (clip: Clip, box: Box): Clip =>
  encloses(box, clip.box) ? clip : { ...clip, box: overlapOf(clip.box, box) };

function isPlainBox({ layers, showsElsewhere }: Stencil): boolean {
  if (showsElsewhere || layers.length !== 1) return false;
  const rings = layers[0].rings.filter(({ length }) => length > 2);
  const isSquare = ([a, b]: ImagePoint[]) => Math.min(Math.abs(a.px - b.px), Math.abs(a.py - b.py)) < SAME;
  return rings.length === 1 && rings[0].length < 6 && pairs([...rings[0], rings[0][0]]).every(isSquare);
}

export function through(clip: Clip, stencil: Stencil): Clip {
  const open = unionOf(stencil.layers.flatMap(({ shows, box }) => (shows ? box : [])));
  return {
    box: stencil.showsElsewhere ? clip.box : overlapOf(clip.box, open),
    stencils: isPlainBox(stencil) ? clip.stencils : [...clip.stencils, stencil],
  };
}

/** By the winding number. */
function holds({ rings, box, isEvenOdd }: Layer, at: ImagePoint): boolean {
  if (!isInBox(at, box)) return false;
  let winding = 0;
  for (const ring of rings) {
    for (let k = 0; k < ring.length; k++) {
      const [a, b] = [ring[k], ring[(k + 1) % ring.length]];
      if (a.py <= at.py === b.py <= at.py) continue;
      if (a.px + ((at.py - a.py) * (b.px - a.px)) / (b.py - a.py) > at.px) winding += Math.sign(b.py - a.py);
    }
  }
  return isEvenOdd ? winding % 2 !== 0 : winding !== 0;
}

const showsAt = ({ stencils }: Clip, at: ImagePoint) =>
  stencils.every(({ layers, showsElsewhere }) => layers.findLast((layer) => holds(layer, at))?.shows ?? showsElsewhere);

/** Whether any of an area shows. One that is much larger than a stencil may show through it anywhere. */
export function isAreaShown(clip: Clip, points: readonly ImagePoint[]): boolean {
  if (!clip.stencils.length) return true;
  const box = boxAround(points);
  const hasCornerIn = ({ rings, box: own }: Layer) =>
    meets(own, box) && rings.some((ring) => ring.some((corner) => isInBox(corner, box)));
  return (
    [centreOf(box), ...points].some((at) => showsAt(clip, at)) ||
    clip.stencils.some(({ layers }) => layers.some(hasCornerIn))
  );
}

/** In pixels: how far apart a line is tested, and so the narrowest gap that parts it. */
const PROBE = 2;
/** A line may run far beyond the figure. */
const MOST_PROBES = 2000;
const HALVINGS = 10;

const between = (a: ImagePoint, b: ImagePoint, share: number): ImagePoint => ({
  px: a.px + share * (b.px - a.px),
  py: a.py + share * (b.py - a.py),
});

/** The stretches of an open line that show, with `reach` to each side of its middle. */
export function shownStretches(clip: Clip, line: Subpath, reach: number): Subpath[] {
  const { points } = line;
  const shows = (at: ImagePoint) => showsAt(clip, at);
  const stretches: ImagePoint[][] = shows(points[0]) ? [[points[0]]] : [];
  let isShown = stretches.length > 0;
  // A line along the stencil's edge, or one that ends on it, is not cut by it.
  let isCut = false;
  for (const [a, b] of pairs(points)) {
    const count = Math.min(MOST_PROBES, Math.ceil(pixelDistance(a, b) / PROBE));
    for (const k of range(1, count + 1)) {
      const at = between(a, b, k / count);
      const showsHere = shows(at);
      isCut ||= !showsHere && !cornersOf(boxAround([at], reach)).some(shows);
      if (showsHere === isShown) continue;
      let [from, to] = [(k - 1) / count, k / count];
      for (let turn = 0; turn < HALVINGS; turn++) {
        if (shows(between(a, b, (from + to) / 2)) === isShown) from = (from + to) / 2;
        else to = (from + to) / 2;
      }
      if (showsHere) stretches.push([]);
      stretches[stretches.length - 1].push(between(a, b, to));
      isShown = showsHere;
    }
    if (isShown) stretches[stretches.length - 1].push(b);
  }
  // A dot is a line of no length.
  const isHidden = !stretches.length && !cornersOf(boxAround([points[0]], reach)).some(shows);
  return isCut || isHidden ? stretches.map((stretch) => ({ ...line, points: stretch })) : [line];
}
