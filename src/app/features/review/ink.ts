// Where a series has its ink on the figure, and the paper that would hide it.
import { mode, range } from 'd3-array';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import { bodyOf } from '../../../core/project/series/point-ends.ts';
import { ERROR_BAR_ENDS, type Series } from '../../../core/project/document.ts';
import { circle, line, polyline, type Pen } from '../../canvas/draw/pen.ts';
import { rasterOf, type Picture } from '../../picture/picture.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

/** In the figure's pixels: the blur round any ink, and the sizes to assume for outliers and whiskers. */
const BLUR = 3;
const OUTLIER_WIDTH = 10;
const WHISKER_WIDTH = 3;

const papers = new WeakMap<Picture, string>();

/** The commonest colour of the smallest level. */
export function paperOf(picture: Picture): string {
  const tiles = picture.levels[picture.levels.length - 1];
  if (papers.has(picture) || !tiles.length) return papers.get(picture) ?? '#fff';
  const { width, height } = tiles[0].bitmap;
  const { data } = rasterOf({ width, height, levels: [tiles] });
  const colour = mode(
    range(0, width * height, 7),
    (at) => (data[4 * at] << 16) | (data[4 * at + 1] << 8) | data[4 * at + 2],
  );
  const paper = `#${colour.toString(16).padStart(6, '0')}`;
  papers.set(picture, paper);
  return paper;
}

/** In the pen's present colours. */
export function coverInkOf(pen: Pen, view: View, series: Series): void {
  const { points, details } = series;
  const { ink } = lookOf(series);
  const placeOf = (index: number) => toScreen(view, vertexOf(points, index));
  const onScreen = (width: number) => (width + BLUR) * view.scale;
  const width = onScreen(series.pen?.width ?? ink.usualWidth);
  pen.lineJoin = 'round';
  pen.lineCap = ink.cap;
  pen.lineWidth = width;
  pen.beginPath();
  ink.traceLines?.(pen, view, series);
  for (const [index, own] of details) {
    const body = bodyOf(vertexOf(points, index), own);
    if (body) line(pen, toScreen(view, body[0]), toScreen(view, body[1]));
  }
  pen.stroke();

  pen.beginPath();
  if (series.band) polyline(pen, view, [...series.band.upper, ...series.band.lower.toReversed()]);
  ink.traceSpots?.(pen, view, series, width);
  for (const { outliers = [] } of details.values()) {
    for (const outlier of outliers) circle(pen, toScreen(view, outlier), onScreen(OUTLIER_WIDTH) / 2);
  }
  pen.fill();

  pen.lineCap = 'square';
  pen.lineWidth = onScreen(WHISKER_WIDTH);
  pen.beginPath();
  for (const [index, own] of details) {
    for (const end of ERROR_BAR_ENDS.flatMap((name) => own[name] ?? [])) line(pen, placeOf(index), toScreen(view, end));
  }
  pen.stroke();
}
