// Finds the figures on a page from its paths, pictures and text alone, so that a page need not be rendered to be passed over.
import { groups, least, median } from 'd3-array';
import type { Box } from '../image/region.ts';
import {
  areaOf,
  boxOfSubpaths,
  encloses,
  grown,
  heightOf,
  longSideOf,
  meets,
  overlapOf,
  unionOf,
  widthOf,
} from './boxes.ts';
import { captionsAmong, proseAmong, type Caption } from './captions.ts';
import { clustersOf } from './clusters.ts';
import type { Drawing, Picture } from './drawing.ts';
import { phrasesOf, textOfSorts, type Phrase } from './phrases.ts';
import { WHITE } from './shapes.ts';

export interface PageFigure {
  readonly box: Box;
  readonly caption?: Pick<Caption, 'name' | 'text'>;
  /** Where it is one of several pictures under a caption, and has a letter. */
  readonly letter?: string;
  /** The largest, where pictures make most of it. */
  readonly picture?: Picture;
}

/** Of the page's longer side: the usual size of a font, and the smallest chart. */
const [USUAL_FONT, SMALLEST_CHART] = [1 / 80, 0.045];
/** In font sizes: the widest gap within a drawing, from it to its labels and to a turned title, and from a figure to its caption. */
const [WITHIN, TO_LABELS, TO_TITLE, TO_CAPTION] = [0.8, 2, 4, 12];
const LABEL_ROUNDS = 4;

const gapBetween = (a: Box, b: Box) =>
  Math.hypot(Math.max(0, -widthOf(overlapOf(a, b))), Math.max(0, -heightOf(overlapOf(a, b))));

/** The boxes of what is painted, without backgrounds and the rules of the page itself. */
function inkOf({ paths, images }: Drawing, text: readonly Box[]): Box[] {
  const seen = paths.filter(({ fill, stroke }) => [fill, stroke].some((paint) => paint && paint.colour !== WHITE));
  const boxes = seen.map(({ subpaths, clip }) => overlapOf(boxOfSubpaths(subpaths), clip));
  return [...boxes, ...images].filter(
    (box) => heightOf(box) < 5 || !text.some((line) => encloses(grown(box, 1), line)),
  );
}

/** In reading order. Whether a figure is a chart, only reading its axes can tell. */
export function figuresOn(drawing: Drawing): PageFigure[] {
  if (!drawing.paths.length && !drawing.images.length) return [];
  const page = { left: 0, top: 0, right: drawing.width, bottom: drawing.height };
  const phrases = phrasesOf(drawing);
  const [captions, prose] = [captionsAmong(phrases), proseAmong(phrases)];
  const isLarge = (box: Box) => Math.min(widthOf(box), heightOf(box)) > SMALLEST_CHART * longSideOf(page);
  // A chart that was saved by itself.
  if (!captions.length && !prose.size) {
    return isLarge(unionOf(inkOf(drawing, [])))
      ? [{ box: page, picture: pictureIn(drawing.images, unionOf(inkOf(drawing, []))) }]
      : [];
  }
  const size = median(prose, (line) => line.size) ?? USUAL_FONT * longSideOf(page);
  for (const line of captions.flatMap(({ lines }) => lines)) prose.add(line);
  const barriers = Array.from(prose, ({ box }) => box);
  const isClear = (a: Box, b: Box) => {
    const whole = grown(unionOf([a, b]), -2);
    return barriers.every((line) => !meets(whole, line) || meets(a, line) || meets(b, line));
  };
  // A scanned page lies under its own text.
  const scans = drawing.images.filter((image) => areaOf(image) > 0.6 * areaOf(page));
  const clusters = clustersOf(inkOf(drawing, barriers), WITHIN * size);
  const cores = clusters.filter(isLarge);
  let loose = [
    ...clusters.filter((box) => !isLarge(box)),
    ...phrases.filter((phrase) => !prose.has(phrase)).map(({ box }) => box),
  ];
  const parts = [...cores];
  for (let round = 0; round < LABEL_ROUNDS; round++) {
    const before = [...parts];
    loose = loose.filter((box) => {
      const k = least(before.keys(), (index) => gapBetween(before[index], box) + gapBetween(cores[index], box) / 4);
      if (
        k === undefined ||
        gapBetween(before[k], box) > (heightOf(box) > widthOf(box) ? TO_TITLE : TO_LABELS) * size ||
        widthOf(box) > 1.6 * widthOf(before[k]) ||
        !isClear(before[k], box)
      )
        return true;
      parts[k] = unionOf([parts[k], box]);
      return false;
    });
  }
  const owners = new Map(parts.map((part) => [part, captionOf(part, captions, size, isClear)]));
  // What follows a caption is no part of the figure above it.
  const isBeyond = (part: Box, caption?: Caption) =>
    caption &&
    part.top > caption.box.top &&
    parts.some((other) => owners.get(other) === caption && other.top < caption.box.top);
  const kept = parts.filter((part) => !isBeyond(part, owners.get(part)));
  const rows = clustersOf(
    kept.filter((part) => !owners.get(part)),
    TO_LABELS * size,
  );
  const figures = groups(kept, (part) => owners.get(part) ?? rows.find((row) => encloses(row, part)) ?? part).flatMap(
    ([key, own]): PageFigure[] => {
      const caption = 'text' in key ? { name: key.name, text: key.text } : undefined;
      if (caption?.name === '') return [];
      const framed = (box: Box) => ({
        box: withMargin(box, size / 2, [...barriers, ...parts.filter((part) => !meets(part, box))], page),
        caption,
        picture: pictureIn(drawing.images, box),
      });
      const letters = own.map((part) => (pictureIn(drawing.images, part) ? letterIn(part, phrases) : undefined));
      const areApart = own.length > 1 && new Set(letters).size === own.length && letters.every(Boolean);
      return areApart ? own.map((part, k) => ({ ...framed(part), letter: letters[k] })) : [framed(unionOf(own))];
    },
  );
  if (!figures.length && scans.length) return [{ box: page, picture: pictureIn(scans, page) }];
  const columnOf = ({ box }: PageFigure) => Number(box.left > 0.45 * page.right);
  const numbers = new Intl.Collator('en', { numeric: true });
  const nameOf = ({ caption, letter }: PageFigure) => `${caption?.name ?? ''} ${letter ?? ''}`;
  return figures.sort((a, b) =>
    a.caption && b.caption ? numbers.compare(nameOf(a), nameOf(b)) : columnOf(a) - columnOf(b) || a.box.top - b.box.top,
  );
}

/** A figure's caption stands below it, else beside it or above. A table's stands above. */
function captionOf(part: Box, captions: readonly Caption[], size: number, isClear: (a: Box, b: Box) => boolean) {
  const costOf = ({ box, name }: Caption) => {
    const shared = overlapOf(part, box);
    const [isBelow, gap] = [box.top > part.bottom - size, gapBetween(part, box)];
    const way = isBelow
      ? { ...part, top: part.bottom - 3, bottom: Math.max(part.bottom, box.top) }
      : { ...part, top: Math.min(box.bottom, part.top), bottom: part.top + 3 };
    if (heightOf(shared) > 0) return gap < 3 * size ? gap + 20 * size : Infinity;
    if (!isClear({ ...way, bottom: way.top }, { ...way, top: way.bottom })) return Infinity;
    const aside = Math.max(0, -widthOf(shared));
    if (!name || !isBelow)
      return gap < (name ? 4 : 3) * size && !aside ? gap + (name ? TO_CAPTION * size : 0) : Infinity;
    return gap / 3 + 4 * aside;
  };
  const best = least(captions, costOf);
  return best && costOf(best) < 6 * TO_CAPTION * size ? best : undefined;
}

/** As wide as the neighbours allow. */
function withMargin(box: Box, margin: number, others: readonly Box[], page: Box): Box {
  const room = Math.min(margin, ...others.map((other) => gapBetween(box, other) / 2).filter(Boolean));
  return overlapOf(grown(box, room), page);
}

function pictureIn(images: readonly Picture[], box: Box): Picture | undefined {
  const own = images.filter((image) => meets(image, box)).sort((a, b) => areaOf(b) - areaOf(a));
  const covered = own.reduce((total, image) => total + areaOf(overlapOf(image, box)), 0);
  return covered > 0.6 * areaOf(box) ? own[0] : undefined;
}

const letterIn = (part: Box, phrases: readonly Phrase[]) =>
  phrases
    .filter(({ box }) => encloses(grown(part, 1), box))
    .map(({ sorts }) => /^\(?([A-Za-z])(?:\)|\.?$)/.exec(textOfSorts(sorts))?.[1].toUpperCase())
    .find(Boolean);
