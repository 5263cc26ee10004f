// The graphics of a page: clusters of paths and pictures, each with the labels round it, that no prose runs through.
import { least } from 'd3-array';
import type { Box } from '../image/region.ts';
import { boxOfSubpaths, encloses, gapBetween, grown, heightOf, meets, overlapOf, unionOf, widthOf } from './boxes.ts';
import type { Drawing } from './drawing.ts';
import { hasInk } from './shapes.ts';

export interface PageText {
  /** The lines of paragraphs and captions. */
  readonly prose: readonly Box[];
  readonly labels: readonly Box[];
  /** Of its usual font. */
  readonly size: number;
}

/** Of the page's longer side. */
const SMALLEST_CHART = 0.045;
/** In font sizes: the widest gap within a drawing, from it to its labels, and to a turned title. */
const [WITHIN, TO_LABELS, TO_TITLE] = [0.8, 2, 4];
/** Of a graphic's width. A wider line is the page's own. */
const WIDEST_LABEL = 1.6;
const LABEL_ROUNDS = 4;

/** The boxes round those that come within `gap` of each other. Fast where most fall into few clusters. */
export function clustersOf(boxes: readonly Box[], gap: number): Box[] {
  let clusters: Box[] = [];
  for (let box of boxes) {
    for (let isGrowing = true; isGrowing;) {
      const reach = grown(box, gap);
      const met = clusters.filter((cluster) => meets(reach, cluster));
      clusters = clusters.filter((cluster) => !met.includes(cluster));
      box = unionOf([box, ...met]);
      isGrowing = met.length > 0;
    }
    clusters.push(box);
  }
  return clusters;
}

/** Whether no prose stands between two boxes. */
export function isClear({ prose }: PageText, a: Box, b: Box): boolean {
  const whole = grown(unionOf([a, b]), -2);
  return prose.every((line) => !meets(whole, line) || meets(a, line) || meets(b, line));
}

/** The boxes of what is painted, without any tint behind prose. */
function inkOf({ paths, images }: Drawing, { prose }: PageText): Box[] {
  const boxes = paths.filter(hasInk).map(({ subpaths, clip }) => overlapOf(boxOfSubpaths(subpaths), clip));
  return [...boxes, ...images].filter((box) => !prose.some((line) => encloses(grown(box, 1), line)));
}

export function graphicsOn(drawing: Drawing, text: PageText): Box[] {
  const smallest = SMALLEST_CHART * Math.max(drawing.width, drawing.height);
  const isLarge = (box: Box) => Math.min(widthOf(box), heightOf(box)) > smallest;
  const clusters = clustersOf(inkOf(drawing, text), WITHIN * text.size);
  const cores = clusters.filter(isLarge);
  const belongsTo = (graphic: Box, box: Box) =>
    gapBetween(graphic, box) <= (heightOf(box) > 2 * widthOf(box) ? TO_TITLE : TO_LABELS) * text.size &&
    widthOf(box) <= WIDEST_LABEL * widthOf(graphic) &&
    isClear(text, graphic, box);
  const graphics = [...cores];
  const loose = new Set([...clusters.filter((box) => !isLarge(box)), ...text.labels]);
  for (let round = 0; round < LABEL_ROUNDS; round++) {
    const before = [...graphics];
    for (const box of loose) {
      const k = least(before.keys(), (index) => gapBetween(before[index], box) + gapBetween(cores[index], box) / 4);
      if (k === undefined || !belongsTo(before[k], box)) continue;
      graphics[k] = unionOf([graphics[k], box]);
      loose.delete(box);
    }
  }
  return graphics;
}
