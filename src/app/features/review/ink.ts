// Where a series has its ink on the figure, and the paper that would hide it.
import { mode, range } from 'd3-array';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import { bodyOf } from '../../../core/project/series/point-ends.ts';
import { ERROR_BAR_ENDS, type Series } from '../../../core/project/document.ts';
import { traceLine } from '../../canvas/draw/curve.ts';
import { circle, line, polyline, type Pen } from '../../canvas/draw/pen.ts';
import { distinctSpots } from '../../canvas/draw/spots.ts';
import { rasterOf, type Picture } from '../../picture/picture.ts';
import { toScreen, type View } from '../../ui/view.ts';

/** In the figure's pixels: the blur round any ink, and the sizes to assume for what was placed by hand. */
const BLUR = 3;
const USUAL_WIDTH = { curve: 3, markers: 10, bars: 16, boxes: 16 };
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
  const { kind, points, details } = series;
  const placeOf = (index: number) => toScreen(view, vertexOf(points, index));
  const onScreen = (width: number) => (width + BLUR) * view.scale;
  const width = onScreen(series.pen?.width ?? USUAL_WIDTH[kind]);
  pen.lineJoin = 'round';
  pen.lineCap = kind === 'curve' ? 'round' : 'butt';
  pen.lineWidth = width;
  pen.beginPath();
  if (kind === 'curve') for (const each of strokesOf(series)) traceLine(pen, view, each);
  for (const [index, own] of details) {
    const body = bodyOf(vertexOf(points, index), own);
    if (body) line(pen, toScreen(view, body[0]), toScreen(view, body[1]));
  }
  pen.stroke();

  pen.beginPath();
  if (series.band) polyline(pen, view, [...series.band.upper, ...series.band.lower.toReversed()]);
  if (kind === 'markers') for (const index of distinctSpots(view, points.xy)) circle(pen, placeOf(index), width / 2);
  for (const { outliers = [] } of details.values()) {
    for (const outlier of outliers) circle(pen, toScreen(view, outlier), onScreen(USUAL_WIDTH.markers) / 2);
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
