// A figure with what was taken from it, as SVG.
import { sum } from 'd3-array';
import { strokesOf } from '../../core/curves/strokes.ts';
import { foundPointsOf } from '../../core/curves/splice.ts';
import { centreOf, heightOf, widthOf } from '../../core/drawing/boxes.ts';
import { pixelDistance, shifted, type ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import { overlayColours, textOn } from '../../core/overlay/colours.ts';
import { leaderOf, NAME_TAG, placeNames, type PlacedName } from '../../core/overlay/names.ts';
import { isDotted, ringRadius } from '../../core/overlay/rings.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { MARK_GROUPS, marksIn, type Series } from '../../core/project/document.ts';
import { patientsOf } from '../../core/project/studies/patients.ts';
import type { SeriesTable, Table } from '../../core/project/table/table.ts';
import { isLine } from '../../core/project/series/kinds.ts';
import { toBase64 } from '../base64.ts';
import type { ExportedFigure } from './exported.ts';
import { markup } from './html.ts';

/** Marks are as large against the picture as they are on a screen this wide. */
const DRAWN_SIDE = 900;

const at = ({ px, py }: ImagePoint) => `${px.toFixed(2)} ${py.toFixed(2)}`;
const line = (points: readonly ImagePoint[]) => (points.length ? `M${points.map(at).join('L')}` : '');
const ring = (centre: ImagePoint, radius: number) =>
  `M${at(centre)}m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
const cross = (centre: ImagePoint, arm: number) => `M${at(centre)}m${-arm} 0h${2 * arm}m${-arm} ${-arm}v${2 * arm}`;

/** From the ring round a point to a cap across its end. */
function arm(from: ImagePoint, to: ImagePoint, radius: number, cap: number): string {
  const length = pixelDistance(from, to);
  if (!length) return '';
  const [u, v] = [(to.px - from.px) / length, (to.py - from.py) / length];
  const stem = length > radius ? [shifted(from, { px: u * radius, py: v * radius }), to] : [];
  return line(stem) + line([-cap, cap].map((way) => shifted(to, { px: v * way, py: -u * way })));
}

function seriesOver(own: SeriesTable, table: Table, colour: string, unit: number) {
  const { series, vertices } = own;
  const { band, survival, details } = series;
  const radius = unit * ringRadius(series, 1 / unit);
  const trace = isLine(series)
    ? strokesOf(series)
        .map((stroke) => line(foundPointsOf(stroke)))
        .join('')
    : '';
  const marks = isLine(series)
    ? [trace]
    : vertices.map(({ pixel }) => ring(pixel, radius) + (isDotted(series, 1 / unit) ? ring(pixel, unit / 2) : ''));
  const ends = [...details].flatMap(([index, each]) =>
    endsOf(each).map((end) => arm(vertices[index].pixel, end, radius, 4 * unit)),
  );
  const patients =
    survival && patientsOf(own, table).value?.curve.flatMap((corner) => table.calibration?.toPixel(corner) ?? []);
  const derived = [band?.upper, band?.lower, patients].map((points) => line(points ?? []));
  const solid = [...marks, ...ends, ...(survival?.censorMarks ?? []).map((mark) => cross(mark, 3 * unit))].join('');
  const doubted = [
    ...vertices.flatMap(({ doubtful, pixel }) => (doubtful ? pixel : [])),
    ...(series.doubts ?? []).map((doubt) => doubt.at),
  ];
  return markup`<path d="${doubted.map((place) => ring(place, radius + 4 * unit)).join('')}" stroke="#f59e0b"/>
<path d="${trace}" stroke="${colour}" stroke-width="${9 * unit}" stroke-linejoin="round" opacity="0.25"/>
<path d="${solid}" stroke="${colour}"/>
<path d="${derived.join('')}" stroke="#111827" stroke-dasharray="${3 * unit}"/>`;
}

/** Near enough for any sans-serif font. The text is then set to this width. */
const textWidth = (text: string) =>
  NAME_TAG.fontSize *
  sum(text, (sign) =>
    sign > '\u2e7f' ? 1 : /[ .,:;()/'Ifijlrt]/.test(sign) ? 0.34 : /[A-Z%mw]/.test(sign) ? 0.76 : 0.59,
  );

function nameTag(name: PlacedName, colour: string, unit: number) {
  const { text, box } = name;
  const { px, py } = centreOf(box);
  return markup`<path d="${line(leaderOf(name, 1 / unit))}" stroke="${colour}"/>
<rect x="${box.left}" y="${box.top}" width="${widthOf(box)}" height="${heightOf(box)}" rx="${NAME_TAG.corner * unit}" fill="${colour}"/>
<text x="${px}" y="${py + 0.36 * NAME_TAG.fontSize * unit}" textLength="${textWidth(text) * unit}" fill="${textOn(colour)}">${text}</text>`;
}

/** `png` is the figure's picture, of any size. With its pixels too, the names also keep off the figure's own text. */
export function overlayOf({ figure, tables }: ExportedFigure, png: Uint8Array, raster?: Raster) {
  const { name, width, height } = figure;
  const colours = overlayColours(figure.series);
  const colourOf = ({ id, colour }: Series) => colours.get(id) ?? colour;
  const unit = Math.max(width, height) / DRAWN_SIDE;
  const marks = tables.flatMap(({ axes }) => MARK_GROUPS.flatMap((group) => marksIn(axes, group)));
  const drawn = tables.flatMap((table) => table.series.map(({ series }) => series));
  const names = placeNames(figure, drawn, { scale: 1 / unit, widthOf: textWidth, raster });
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" aria-label="${name}, with what was taken from it" fill="none" stroke-width="${1.5 * unit}">
<image width="${width}" height="${height}" preserveAspectRatio="none" href="data:image/png;base64,${toBase64(png)}"/>
<path d="${marks.map((mark) => cross(mark, 5 * unit)).join('')}" stroke="#2552d9"/>
${tables.map((table) => table.series.map((own) => seriesOver(own, table, colourOf(own.series), unit)))}
<g font-family="Inter, Helvetica, Arial, sans-serif" font-size="${NAME_TAG.fontSize * unit}" font-weight="600" text-anchor="middle">
${names.map((each) => nameTag(each, colourOf(each.series), unit))}</g></svg>`;
}
