// The phrases of a figure that are no labels of an axis: from the file's own text where it has any, else as seen.
import {
  areaOf,
  centreOf,
  encloses,
  grown,
  heightOf,
  meets,
  overlapOf,
  transformedBox,
} from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { phrasesOf, textOfSorts } from '../../../core/drawing/phrases.ts';
import { shapesOf } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { scripted } from '../text/alphabet.ts';
import type { Reader } from '../text/reader.ts';
import type { Word } from '../text/words.ts';

/** In the image's pixels. */
export interface Wording {
  readonly box: Box;
  /** Of its font. */
  readonly size: number;
  /** Along the middle of its letters. */
  readonly spine: readonly [ImagePoint, ImagePoint];
  /** It is not among the file's text. */
  readonly isOutlined: boolean;
  readonly read: () => Promise<string>;
}

/** Of a font's size. */
const CAPITAL_HEIGHT = 0.7;

export function wordingsOf(
  reader: Reader,
  seen: readonly Word[],
  labels: readonly Box[],
  drawing?: Drawing,
): Wording[] {
  const { toImage, isTurned } = reader.page;
  const printed = (drawing && !isTurned ? phrasesOf(drawing) : []).flatMap(({ box, sorts, size, angle }) => {
    const text = textOfSorts(sorts, scripted);
    if (!text || labels.some((label) => isInBox(centreOf(box), label))) return [];
    const baseline = sorts.find((sort) => sort.size === size)?.baseline ?? box.bottom;
    const [cos, sin, across] = [Math.cos(angle), Math.sin(angle), baseline - (CAPITAL_HEIGHT * size) / 2];
    const at = (along: number) => ({ px: along * cos - across * sin, py: along * sin + across * cos });
    return {
      box,
      spine: [at(sorts[0].from), at(sorts[sorts.length - 1].to)] as const,
      size,
      isOutlined: false,
      read: () => Promise.resolve(text),
    };
  });
  const outlined = seen.flatMap((word) => {
    const [box, tallest] = [word, word.glyphs[0]].map((each) => transformedBox(each, toImage));
    if (printed.some((other) => areaOf(overlapOf(other.box, box)) > 0.2 * Math.min(areaOf(box), areaOf(other.box))))
      return [];
    if (drawing && !mayBeLetters(drawing, box)) return [];
    const size = (word.size * Math.hypot(toImage[0], toImage[1])) / CAPITAL_HEIGHT;
    const py = (centreOf(tallest).py + centreOf(box).py) / 2;
    return {
      box,
      spine: [
        { px: box.left, py },
        { px: box.right, py },
      ] as const,
      size,
      isOutlined: true,
      read: () => reader.phrase(word.line),
    };
  });
  return [...printed, ...outlined];
}

/** A jagged line can pass for a word, but has no shapes of a letter's size. */
const mayBeLetters = (drawing: Drawing, word: Box) =>
  drawing.images.some((image) => meets(image, word)) ||
  shapesOf(drawing).some(({ box }) => heightOf(box) > heightOf(word) / 3 && encloses(grown(word, 2), box));
