// A figure with what was taken from it, as SVG.
import { strokesOf } from '../../core/curves/strokes.ts';
import { foundPointsOf } from '../../core/curves/splice.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { MARK_GROUPS, marksIn } from '../../core/project/document.ts';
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

function seriesOver(own: SeriesTable, table: Table, unit: number) {
  const { series, vertices } = own;
  const { band, survival, details } = series;
  const marks = isLine(series)
    ? strokesOf(series).map((stroke) => line(foundPointsOf(stroke)))
    : vertices.map(({ pixel }) => ring(pixel, 4 * unit));
  const ends = [...details].flatMap(([index, each]) =>
    endsOf(each).map((end) => line([vertices[index].pixel, end]) + ring(end, unit)),
  );
  const patients =
    survival && patientsOf(own, table).value?.curve.flatMap((corner) => table.calibration?.toPixel(corner) ?? []);
  const derived = [band?.upper, band?.lower, patients].map((points) => line(points ?? []));
  const solid = [...marks, ...ends, ...(survival?.censorMarks ?? []).map((mark) => cross(mark, 3 * unit))].join('');
  const doubted = [
    ...vertices.flatMap(({ doubtful, pixel }) => (doubtful ? pixel : [])),
    ...(series.doubts ?? []).map((doubt) => doubt.at),
  ];
  return markup`<path d="${doubted.map((place) => ring(place, 8 * unit)).join('')}" stroke="#f59e0b"/>
<path d="${solid}" stroke="#fff" stroke-width="${3 * unit}"/><path d="${solid}" stroke="${series.colour}"/>
<path d="${derived.join('')}" stroke="#111827" stroke-dasharray="${3 * unit}"/>`;
}

/** `png` is the figure's picture, of any size. */
export function overlayOf({ figure: { name, width, height }, tables }: ExportedFigure, png: Uint8Array) {
  const unit = Math.max(width, height) / DRAWN_SIDE;
  const marks = tables.flatMap(({ axes }) => MARK_GROUPS.flatMap((group) => marksIn(axes, group)));
  return markup`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${name}, with what was taken from it" fill="none" stroke-width="${1.2 * unit}">
<image width="${width}" height="${height}" preserveAspectRatio="none" href="data:image/png;base64,${toBase64(png)}"/>
<path d="${marks.map((mark) => cross(mark, 5 * unit)).join('')}" stroke="#2552d9"/>
${tables.map((table) => table.series.map((own) => seriesOver(own, table, unit)))}</svg>`;
}
