// Finds the figures on a page from its paths, pictures and text alone, so that a page need not be rendered to be passed over.
import { groups, least, median, sum } from 'd3-array';
import type { Box } from '../image/region.ts';
import {
  areaOf,
  encloses,
  gapBetween,
  grown,
  heightOf,
  longSideOf,
  meets,
  overlapOf,
  unionOf,
  widthOf,
} from './boxes.ts';
import { captionsAmong, proseAmong, type Caption } from './captions.ts';
import type { Drawing, Picture } from './drawing.ts';
import { clustersOf, graphicsOn, isClear, type PageText } from './graphics-on.ts';
import { phrasesOf, textOfSorts } from './phrases.ts';

export interface PageFigure {
  readonly box: Box;
  readonly caption?: Pick<Caption, 'name' | 'text'>;
  /** Where it is one of several pictures under a caption, and has a letter. */
  readonly letter?: string;
  /** The largest, where pictures make most of it. */
  readonly picture?: Picture;
}

/** Of the page's longer side. */
const USUAL_FONT = 1 / 80;
/** In font sizes: the widest gap between two graphics of one figure without a caption, and to a caption above or beside. */
const [SIDE_BY_SIDE, TO_CAPTION] = [2, 4];
/** Costs in font sizes: of a caption above a figure, of one beside it, and the most for any. */
const [ABOVE, BESIDE, DEAREST] = [12, 20, 72];

const numbers = new Intl.Collator('en', { numeric: true });

/** In reading order. Whether a figure is a chart, only reading its axes can tell. */
export function figuresOn(drawing: Drawing): PageFigure[] {
  const page = { left: 0, top: 0, right: drawing.width, bottom: drawing.height };
  const phrases = phrasesOf(drawing);
  const [captions, body] = [captionsAmong(phrases), proseAmong(phrases)];
  const prose = new Set([...body, ...captions.flatMap(({ lines }) => lines)]);
  const text = {
    prose: Array.from(prose, ({ box }) => box),
    labels: phrases.flatMap((phrase) => (prose.has(phrase) ? [] : phrase.box)),
    size: median(body, ({ size }) => size) ?? USUAL_FONT * longSideOf(page),
  };
  const graphics = graphicsOn(drawing, text);
  // A chart that was saved by itself, or a scanned page with or without text over it.
  const whole = { box: page, picture: pictureIn(drawing, graphics.length ? unionOf(graphics) : page) };
  if (!graphics.length) return whole.picture ? [whole] : [];
  if (!prose.size) return [whole];

  function figureOf(box: Box, caption?: Caption, letter?: string): PageFigure {
    const neighbours = [...text.prose, ...graphics].map((other) => gapBetween(box, other) / 2).filter(Boolean);
    const framed = overlapOf(grown(box, Math.min(text.size / 2, ...neighbours)), page);
    return { box: framed, caption, letter, picture: pictureIn(drawing, box) };
  }
  const figures = byCaption(graphics, captions, text).flatMap(({ caption, parts }) => {
    const letters = parts.map((part) => pictureIn(drawing, part) && letterIn(drawing, part));
    const areApart = parts.length > 1 && new Set(letters.filter(Boolean)).size === parts.length;
    return areApart ? parts.map((part, k) => figureOf(part, caption, letters[k])) : figureOf(unionOf(parts), caption);
  });
  const columnOf = ({ box }: PageFigure) => Number(box.left > 0.45 * page.right);
  const nameOf = ({ caption, letter }: PageFigure) => `${caption?.name ?? ''} ${letter ?? ''}`;
  return figures.sort((a, b) =>
    a.caption && b.caption ? numbers.compare(nameOf(a), nameOf(b)) : columnOf(a) - columnOf(b) || a.box.top - b.box.top,
  );
}

/** Without tables. What follows a caption is no part of the figure above it. */
function byCaption(
  graphics: readonly Box[],
  captions: readonly Caption[],
  text: PageText,
): { caption?: Caption; parts: Box[] }[] {
  return groups(graphics, (graphic) => captionOf(graphic, captions, text)).flatMap(([caption, parts]) => {
    if (!caption)
      return clustersOf(parts, SIDE_BY_SIDE * text.size).map((row) => ({
        parts: parts.filter((part) => encloses(row, part)),
      }));
    const above = parts.filter(({ top }) => top < caption.box.top);
    return caption.name ? { caption, parts: above.length ? above : parts } : [];
  });
}

/** A figure's caption stands below it, else beside it or above. A table's stands above. */
function captionOf(graphic: Box, captions: readonly Caption[], text: PageText): Caption | undefined {
  function costOf({ box, name }: Caption): number {
    const shared = overlapOf(graphic, box);
    const [gap, aside] = [gapBetween(graphic, box), Math.max(0, -widthOf(shared))].map((length) => length / text.size);
    if (heightOf(shared) > 0) return gap < TO_CAPTION ? gap + BESIDE : Infinity;
    const rowAt = (py: number) => ({ ...graphic, top: py, bottom: py });
    if (!isClear(text, rowAt(shared.bottom), rowAt(shared.top))) return Infinity;
    if (name && box.top > graphic.top) return gap / 3 + 4 * aside;
    return gap < TO_CAPTION && !aside ? gap + (name ? ABOVE : 0) : Infinity;
  }
  const best = least(captions, costOf);
  return best && costOf(best) < DEAREST ? best : undefined;
}

function pictureIn({ images }: Drawing, box: Box): Picture | undefined {
  const own = images.filter((image) => meets(image, box)).sort((a, b) => areaOf(b) - areaOf(a));
  return sum(own, (image) => areaOf(overlapOf(image, box))) > 0.6 * areaOf(box) ? own[0] : undefined;
}

const letterIn = (drawing: Drawing, part: Box) =>
  phrasesOf(drawing)
    .filter(({ box }) => encloses(grown(part, 1), box))
    .map(({ sorts }) => /^\(?([A-Za-z])(?:\)|\.?$)/.exec(textOfSorts(sorts))?.[1].toUpperCase())
    .find(Boolean);
