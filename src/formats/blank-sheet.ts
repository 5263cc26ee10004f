import type { Size } from '../core/drawing/vector-document.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import { LIMITS } from '../core/limits.ts';

const BLANK_SHEET = { least: 400, margin: 1.08, most: Math.floor(Math.sqrt(LIMITS.imagePixels)) };

/** For a missing image: the size that its file records, or else one that reaches past the `furthest` of what lies on it. */
export function blankSheetAround(furthest: ImagePoint, recorded: Size = { width: 0, height: 0 }): Size {
  const side = (reach: number, known: number) =>
    Math.min(Math.ceil(known >= 1 ? known : Math.max(BLANK_SHEET.least, reach * BLANK_SHEET.margin)), BLANK_SHEET.most);
  return { width: side(furthest.px, recorded.width), height: side(furthest.py, recorded.height) };
}
