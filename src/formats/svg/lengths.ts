// Numbers, lengths and coordinate systems as SVG writes them.
import svgpath from 'svgpath';
import type { Size } from '../../core/drawing/vector-document.ts';
import { IDENTITY, type Matrix } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';
import type { SvgElement } from './parse-svg.ts';

export const DEFAULT_FONT_SIZE = 16;

const PIXELS: Readonly<Partial<Record<string, number>>> = { pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };

export const numbersIn = (text = '') => (text.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number);

/** In user units. `whole` is what 100% stands for. */
export function lengthOf(text: string | undefined, whole: number, fontSize = DEFAULT_FONT_SIZE): number | undefined {
  const value = parseFloat(text ?? '');
  if (!Number.isFinite(value)) return undefined;
  const unit = /[a-z%]*$/i.exec(text?.trim() ?? '')?.[0].toLowerCase() ?? '';
  const relative: typeof PIXELS = { '%': whole / 100, em: fontSize, ex: fontSize / 2 };
  return value * (relative[unit] ?? PIXELS[unit] ?? 1);
}

export const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

/** A transform list, as SVG's attribute has it. */
export function matrixOf(transform: string | undefined): Matrix {
  if (!transform) return IDENTITY;
  const points: number[][] = [];
  svgpath('M0 0L1 0L0 1')
    .transform(transform.replace(/px|deg/g, ''))
    .iterate(([, ...xy]) => void points.push(xy));
  const [[e, f], [a, b], [c, d]] = points;
  return [a - e, b - f, c - e, d - f, e, f];
}

export function viewBoxOf({ attributes }: SvgElement) {
  const [x, y, width, height] = numbersIn(attributes.viewBox);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Fits an element's viewBox into a viewport at the origin. */
export function viewBoxMatrix(element: SvgElement, viewport: Size): Matrix {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const rule = element.attributes.preserveAspectRatio ?? '';
  const stretch = [viewport.width / box.width, viewport.height / box.height];
  const even = rule.includes('slice') ? Math.max(...stretch) : Math.min(...stretch);
  const [scaleX, scaleY] = rule.includes('none') ? stretch : [even, even];
  const share = (axis: string) => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const left = (viewport.width - box.width * scaleX) * share('x') - box.x * scaleX;
  const top = (viewport.height - box.height * scaleY) * share('Y') - box.y * scaleY;
  return [scaleX, 0, 0, scaleY, left, top];
}

export function rectangleOf({ attributes }: Pick<SvgElement, 'attributes'>, { width, height }: Size): Box {
  const [left, top] = [lengthOf(attributes.x, width) ?? 0, lengthOf(attributes.y, height) ?? 0];
  const [right, bottom] = [
    left + (lengthOf(attributes.width, width) ?? width),
    top + (lengthOf(attributes.height, height) ?? height),
  ];
  return { left, top, right, bottom };
}
