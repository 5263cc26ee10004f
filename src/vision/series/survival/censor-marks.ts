// The censor marks on a survival curve: short strokes, crosses or small shapes of its own ink.
import { median, range, sort } from 'd3-array';
import { centreOf, heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, shapesOf } from '../../../core/drawing/shapes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import { paperAt } from '../../image/background.ts';
import { colourAt, difference, fromHex, offMix, shareOf } from '../../image/colour.ts';
import { densified, gridOf, nearestOnLine } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';

/** Of the curve's width. */
const LARGEST_MARK = 0.06;
/** In pixels. */
const SAME_MARK = 0.05;

function inPaths(drawing: Drawing, line: readonly ImagePoint[], colour: string): ImagePoint[] {
  const largest = LARGEST_MARK * widthOf(boxAround(line));
  const cornerNear = gridOf(line, (corner) => corner, 4);
  const marks = shapesOf(drawing).flatMap((shape) => {
    const [{ box, points }, centre] = [shape, centreOf(shape.box)];
    const isSized = longSideOf(box) < largest && heightOf(box) > 1 && widthOf(box) < 1.5 * heightOf(box);
    if (!isSized || difference(fromHex(colourOf(shape)), fromHex(colour)) > 12) return [];
    // A curve may be drawn a riser at a time.
    if (points.every((end) => cornerNear(end, SAME_MARK).length)) return [];
    const { at, away } = nearestOnLine(centre, line);
    return away < heightOf(box) / 2 + 1 ? { px: centre.px, py: at.py } : [];
  });
  return sort(marks, ({ px }) => px).filter((mark, k, all) => !k || mark.px - all[k - 1].px > SAME_MARK);
}

function inPixels({ raster, recognition }: FigureAnalysis, line: readonly ImagePoint[], colour: string): ImagePoint[] {
  const [ink, { lineWidth }] = [fromHex(colour), recognition];
  const spans = new Map<number, number[]>();
  for (const { px, py } of densified(line, 0.5)) {
    const [top, bottom] = spans.get(Math.floor(px)) ?? [py, py];
    spans.set(Math.floor(px), [Math.min(top, py), Math.max(bottom, py)]);
  }
  function inkAt(px: number, py: number): number {
    const [seen, paper] = [colourAt(raster, px, py), paperAt(raster, px, py)];
    return offMix(seen, paper, ink) < 0.2 * difference(ink, paper) ? shareOf(seen, paper, ink) : 0;
  }
  // Above and below all that the line itself covers in the columns near by, so that no riser counts.
  const reach = Math.ceil(lineWidth / 2 + 0.5);
  const columns = sort(spans.keys()).map((column) => {
    const near = range(column - reach, column + reach + 1).flatMap((each) => spans.get(each) ?? []);
    const ends = [Math.min(...near), Math.max(...near)];
    const juts = [-1, 1].map((way, side) =>
      Math.min(...[1, 2].map((by) => inkAt(column, ends[side] + way * (lineWidth / 2 + by)))),
    );
    const at = { px: column + 0.5, py: median(spans.get(column) ?? []) ?? 0 };
    const seen = Math.max(
      ...[-1, 0, 1].flatMap((by) =>
        (['censorMark', 'marker'] as const).map((name) =>
          likelihoodAt(recognition, name, { ...at, py: at.py + by * recognition.cell }),
        ),
      ),
    );
    return { ...at, isMarked: Math.max(...juts) > 0.45 && seen > 0.08 };
  });
  const runs: ImagePoint[][] = [];
  for (const [k, column] of columns.entries()) {
    if (column.isMarked && columns[k - 1]?.isMarked) runs[runs.length - 1].push(column);
    else if (column.isMarked) runs.push([column]);
  }
  const usual = Math.max(2, sort(runs.map(({ length }) => length))[runs.length >> 2] ?? 0);
  return runs.flatMap((run) => {
    const count = Math.max(1, Math.floor(run.length / usual + 0.3));
    return range(0.5, count).map((k) => ({
      px: run[0].px - 0.5 + (k * run.length) / count,
      py: run[Math.floor((k * run.length) / count)].py,
    }));
  });
}

/** From left to right. Marks that coincide are one. */
export function censorMarksAlong(analysis: FigureAnalysis, line: readonly ImagePoint[], colour: string): ImagePoint[] {
  const { drawing } = analysis;
  const isDrawn = drawing && shapesOf(drawing).some((shape) => shape.path.stroke?.colour === colour);
  return isDrawn ? inPaths(drawing, line, colour) : inPixels(analysis, line, colour);
}
