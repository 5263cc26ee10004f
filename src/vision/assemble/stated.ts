// Whether a vector file's own text and paths answer. Where they leave anything open, the recogniser has to look.
import { range } from 'd3-array';
import { centreOf, encloses, grown, heightOf, longSideOf, meets } from '../../core/drawing/boxes.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import { phrasesOf, textOfSorts, type Phrase } from '../../core/drawing/phrases.ts';
import { isRule, shapesOf, type Shape } from '../../core/drawing/shapes.ts';
import type { Raster } from '../../core/image/raster.ts';
import { boxAround, isInBox, type Box } from '../../core/image/region.ts';
import type { FoundAxis, FoundSeries } from '../../core/project/finds/found.ts';
import { inkAt } from '../image/background.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import type { Plot } from '../layout/axes/plot.ts';
import type { Note } from '../layout/legend/notes.ts';
import { legendFor } from '../layout/legend/legend-for.ts';
import { isBackground, isBlank, shapesIn, withoutRules } from '../series/paths/furniture.ts';
import { Claims } from './claims.ts';
import { searchIn } from './search.ts';
import { drawnIn } from './whole-plot.ts';

/** In font sizes. */
const [SMALLEST_FONT, SHORTEST_DIGIT, TICK_REACH, SAMPLE_REACH] = [6, 0.4, 0.8, 3];
const [INK, FEWEST_LABELS, STRAY_PROBES] = [60, 3, 3];

const isInk = (raster: Raster, px: number, py: number) => inkAt(raster, px, py) > INK;

/** A font may map its minus to a digit. */
function looksLikeItsText(raster: Raster, { sorts: [first, ...rest], size, angle }: Phrase): boolean {
  if (!/^\d$/.test(first.text) || !rest.length || Math.abs(angle) > 0.01) return true;
  const { from, to } = first.glyph;
  const hasInk = (py: number) => range(from.px + 1, to.px - 1).some((px) => isInk(raster, px, py));
  return (
    range(from.py - 0.75 * first.size, from.py).filter(hasInk).length > SHORTEST_DIGIT * Math.min(size, first.size)
  );
}

/** What can be told before any layout: it has no pictures, and text that says what it shows. */
export function mayBeStated(raster: Raster, drawing: Drawing): boolean {
  const phrases = phrasesOf(drawing);
  return (
    !drawing.images.length &&
    phrases.length > FEWEST_LABELS &&
    phrases.every(
      (phrase) =>
        phrase.size > SMALLEST_FONT &&
        Math.abs(Math.sin(2 * phrase.angle)) < 0.05 &&
        textOfSorts(phrase.sorts) &&
        looksLikeItsText(raster, phrase),
    )
  );
}

/** Numbers in a font with a wrong map would pass for names, or for times. */
const isPlain = ({ scale, doubt, ticks }: FoundAxis) =>
  !doubt &&
  !ticks.some(({ isBeyondBreak }) => isBeyondBreak) &&
  scale !== 'date' &&
  (scale !== 'category' || ticks.every(({ text }) => /\p{L}{2}/u.test(text)));

/** It may be the sample of a legend that has one row. */
const standsBy = ({ box, size }: Note, { kind, points }: FoundSeries) =>
  kind !== 'curve' &&
  points.some((at) =>
    isInBox(at, { ...box, left: box.left - SAMPLE_REACH * size, right: box.right + SAMPLE_REACH * size }),
  );

/** Whether the page shows ink in a plot where no path or text is. The reader of paths may have passed something over. */
function hasStrayInk({ raster, drawing, recognition }: FigureAnalysis, shapes: readonly Shape[], area: Box): boolean {
  const painted = new Claims(recognition);
  for (const { box } of drawing ? phrasesOf(drawing) : []) painted.claimBox(grown(box, recognition.textSize / 2));
  for (const shape of shapes.filter((each) => !isBlank(each) && meets(each.box, area))) {
    const { points, box, closed, path } = shape;
    const reach = (path.stroke?.width ?? 0) + recognition.cell;
    const isSmall = longSideOf(box) < recognition.textSize;
    if (isSmall || (path.fill && !isBackground(shape, area))) painted.claimBox(grown(box, reach));
    else painted.claimLine(closed ? [...points, points[0]] : points, reach);
  }
  const step = 1.5 * recognition.cell;
  let count = 0;
  for (let py = area.top + step; py < area.bottom - step; py += step) {
    for (let px = area.left + step; px < area.right - step; px += step)
      if (painted.isFree({ px, py }) && isInk(raster, px, py)) count++;
  }
  return count >= STRAY_PROBES;
}

const mayBeLetters = ({ kind, points }: FoundSeries) => kind === 'markers' && points.length < FEWEST_LABELS;

/** It has a series that is sure, and its series account for all that is painted in it. */
function isAnswered(analysis: FigureAnalysis, shapes: readonly Shape[], plot: Plot): boolean {
  if (![plot.x, plot.y].every(isPlain) || plot.remark || plot.forest) return false;
  const { layout } = analysis;
  const search = searchIn(analysis, plot);
  const { area, claims } = search;
  const all = drawnIn(search, plot, legendFor(layout, plot).entries);
  const inPlot = shapesIn(shapes, area, layout, []).filter((shape) => !isBlank(shape) && !isBackground(shape, area));
  const isExplained = ({ points, box }: Shape) =>
    layout.legend.some(({ sample }) => encloses(grown(sample, heightOf(sample) / 2), box)) ||
    !claims.isFree(centreOf(box)) ||
    points.every((at) => !isInBox(at, area) || !claims.isFree(at));
  return (
    all.some(({ doubts }) => !doubts?.length) &&
    all.every((series) => !mayBeLetters(series) && !layout.notes.some((note) => standsBy(note, series))) &&
    withoutRules(inPlot, area).every(isExplained) &&
    !hasStrayInk(analysis, shapes, area)
  );
}

/** Letters drawn as outlines, and the data or the labels of a panel that was missed, lie outside all that is known. */
export function isWhollyStated(analysis: FigureAnalysis): boolean {
  const { drawing, layout, recognition } = analysis;
  if (!drawing || !layout.plots.length || layout.isOnItsSide) return false;
  const [shapes, phrases, { textSize }] = [shapesOf(drawing), phrasesOf(drawing), recognition];
  const areas = layout.plots.map(({ corners }) => boxAround(corners));
  const samples = layout.legend.map(({ sample }) => grown(sample, textSize / 2));
  const isKnown = (shape: Shape) =>
    isBlank(shape) ||
    areas.some((area) => meets(grown(area, isRule(shape) ? TICK_REACH * textSize : 1), shape.box)) ||
    samples.some((sample) => encloses(sample, shape.box)) ||
    !meets(shape.box, shape.path.clip) ||
    (isRule(shape) && longSideOf(shape.box) > SAMPLE_REACH * textSize) ||
    (shape.closed && phrases.some(({ box }) => encloses(shape.box, box)));
  const written: Box[] = [...layout.labels, ...layout.legend.map(({ name }) => name), ...areas];
  const strayNumbers = phrases.filter(
    ({ box, sorts }) => /^[^\p{L}]*\d$/u.test(textOfSorts(sorts)) && !written.some((known) => meets(known, box)),
  );
  return (
    strayNumbers.length < FEWEST_LABELS &&
    shapes.every(isKnown) &&
    layout.plots.every((plot) => isAnswered(analysis, shapes, plot))
  );
}
