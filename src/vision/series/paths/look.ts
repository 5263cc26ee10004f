// How a series or a legend's sample is painted, in the file's own terms, and how unlike two such looks are.
import { extent } from 'd3-array';
import { isLevel, isRectangle, WHITE, type Shape } from '../../../core/drawing/shapes.ts';
import { difference, fromHex } from '../../image/colour.ts';
import { lengthOf } from '../../image/plane.ts';
import { slopeOf } from './bars.ts';
import { formOf } from './markers.ts';
import type { Line } from './pieces.ts';

export interface Look {
  /** Of its marker or its bar: each as its role and its colour, and each form. */
  readonly paints: readonly Paint[];
  readonly forms: readonly string[];
  readonly line?: Pen;
}

interface Paint {
  readonly role: string;
  readonly colour: string;
}

interface Pen {
  readonly colour: string;
  readonly width: number;
  /** The shortest dash, the longest, and the widest gap. Empty for a solid line. */
  readonly dashes: readonly number[];
}

const SAME_COLOUR = 6;
const isSameColour = (a: string, b: string) => difference(fromHex(a), fromHex(b)) < SAME_COLOUR;

function penOf({ path: { stroke, fill }, dashes }: Line): Pen {
  const { colour = fill?.colour ?? '', width = 0, dash = [] } = stroke ?? {};
  const [shortest = 0, longest = 0] = extent(dashes?.lengths ?? dash.filter((_, k) => k % 2 === 0));
  const gap = dashes?.gap ?? Math.max(0, ...dash.filter((_, k) => k % 2 || dash.length === 1));
  return { colour, width, dashes: gap ? [shortest, longest, gap] : [] };
}

const paintsOf = ({ path: { fill, stroke }, points }: Shape): Paint[] => [
  ...(fill && points.length > 2 ? [{ role: `fill ${fill.pattern ?? ''}`, colour: fill.colour }] : []),
  ...(stroke ? [{ role: 'edge', colour: stroke.colour }] : []),
];

export function lookOf(marks: readonly Shape[], line?: Line): Look {
  const paints = new Map(marks.flatMap(paintsOf).map((paint) => [paint.role + paint.colour, paint]));
  return { paints: [...paints.values()], forms: [...new Set(marks.map(formOf))], line: line && penOf(line) };
}

/** A bar's proportions say nothing, and its hatching only by its slope. */
export const lookOfBar = (shapes: readonly Shape[]): Look => ({
  paints: lookOf(shapes).paints,
  forms: shapes.filter((shape) => !isRectangle(shape)).map((hatch) => `arm ${slopeOf(hatch)}`),
});

/** Its longest level strokes are its line. */
export function lookOfSample(shapes: readonly Shape[]): Look {
  const level = shapes
    .filter((shape) => isLevel(shape) && shape.path.stroke)
    .sort((a, b) => lengthOf(b.points) - lengthOf(a.points));
  const pieces = level
    .filter(({ style, box }) => style === level[0].style && Math.abs(box.top - level[0].box.top) < 0.5)
    .sort((a, b) => a.box.left - b.box.left);
  const gap = Math.max(
    0,
    ...pieces
      .slice(1)
      .map(({ box }, k) => box.left - Math.max(...pieces.slice(0, k + 1).map((piece) => piece.box.right))),
  );
  const dashes = gap > 0.5 ? { lengths: pieces.slice(0, -1).map(({ points }) => lengthOf(points)), gap } : undefined;
  const marks = shapes.filter((shape) => (dashes ? !pieces.includes(shape) : shape !== level[0]));
  return lookOf(marks, level.length ? { ...level[0], dashes } : undefined);
}

export const colourOfLook = ({ paints, line }: Look) =>
  line?.colour ?? paints.find(({ colour }) => colour !== WHITE)?.colour ?? WHITE;

/** White stays, since it makes a marker open. */
export const inColour = ({ paints, forms, line }: Look, colour: string): Look => ({
  paints: paints.map((paint) => (paint.colour === WHITE ? paint : { ...paint, colour })),
  forms,
  line: line && { ...line, colour },
});

const ratioOf = (a: number, b: number) => Math.abs(Math.log((a + 1) / (b + 1)));

function unlikePens(a: Pen, b: Pen): number {
  const pattern = a.dashes.reduce((sum, length, k) => sum + ratioOf(length, b.dashes[k] ?? length), 0);
  return (
    (isSameColour(a.colour, b.colour) ? 0 : 2) +
    (a.dashes.length === b.dashes.length ? Math.min(0.6, 0.25 * pattern) : 0.7) +
    Math.min(0.25, 0.4 * ratioOf(a.width, b.width))
  );
}

/** From 0. From 1 on, the sample is not the series'. */
export function unlikeness(series: Look, sample: Look): number {
  const has = (paints: readonly Paint[]) => (paint: Paint) =>
    paints.some(({ role, colour }) => role === paint.role && isSameColour(colour, paint.colour));
  const extra =
    0.05 *
    (sample.paints.filter((paint) => !has(series.paints)(paint)).length +
      sample.forms.filter((form) => !series.forms.includes(form)).length);
  const colours = [...sample.paints.map(({ colour }) => colour), ...(sample.line ? [sample.line.colour] : [])];
  const hasColour = (colour: string) => colours.some((other) => isSameColour(other, colour));
  const lineCost = series.line && sample.line ? unlikePens(series.line, sample.line) : undefined;
  if (!series.paints.length) return (lineCost ?? (series.line && hasColour(series.line.colour) ? 0.7 : 2)) + extra;
  const missing = series.paints.filter((paint) => !has(sample.paints)(paint));
  const isTelling = ({ role, colour }: Paint) =>
    colour !== WHITE &&
    (role !== 'edge' || series.paints.every((other) => other.role === 'edge' || other.colour === WHITE));
  const paintCost = missing.reduce((sum, paint) => sum + (isTelling(paint) && !hasColour(paint.colour) ? 2 : 0.2), 0);
  const formCost = series.forms.every((form) => sample.forms.includes(form)) ? 0 : 0.5;
  return paintCost + formCost + extra + Math.min(0.45, lineCost ?? (series.line || sample.line ? 0.1 : 0));
}
