import { groups } from 'd3-array';
import type { Range } from '../../../core/axes/calibration.ts';
import type { DataPoint } from '../../../core/geometry/points.ts';
import type { Row, SeriesTable } from '../../../core/project/table/table.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { onPanel } from '../../ui/series-colour.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

type Spot = readonly [x: number, y: number];
export type Place = (point: DataPoint) => Spot;

/** More rows than this add nothing to so small a plot. */
const MOST_DRAWN = 4000;

/** Evenly spread, with the last one kept. */
export function thinned(rows: readonly Row[]): readonly Row[] {
  if (rows.length <= MOST_DRAWN) return rows;
  return Array.from({ length: MOST_DRAWN }, (_, k) => rows[Math.round((k * (rows.length - 1)) / (MOST_DRAWN - 1))]);
}

const isDrawable = ([x, y]: Spot) => Number.isFinite(x + y);

export const pathThrough = (spots: readonly Spot[]) =>
  spots
    .filter(isDrawable)
    .map(([x, y], index) => `${index ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join('');

interface Props {
  readonly table: SeriesTable;
  readonly place: Place;
  readonly radius: number;
  readonly barWidth: number;
  readonly zRange: Range;
}

const SHADES = 8;

/** Points with a Z are the darker, the higher it is. */
export function ReplotSeries({ table, place, radius, barWidth, zRange: [low, high] }: Props) {
  const colour = overlayColourOf(table.series);
  const { joined, marked, bodyOpacity } = lookOf(table.series).replot;
  const [strokes, shown] = [joined(table).map(thinned), thinned(marked(table))];
  const bars = shown.flatMap(({ x, y, bar, box, q1, q3 }) => {
    if (box) return [[q1, q3].map((value) => place({ x, y, [box.along]: value }))];
    return bar ? [[place({ x, y }), place({ x, y, [bar.along]: bar.base })]] : [];
  });
  const whiskers = shown.flatMap(({ x, y, xLow = x, xHigh = x, yLow = y, yHigh = y }) => [
    ...(xLow < xHigh
      ? [
          [
            { x: xLow, y },
            { x: xHigh, y },
          ],
        ]
      : []),
    ...(yLow < yHigh
      ? [
          [
            { x, y: yLow },
            { x, y: yHigh },
          ],
        ]
      : []),
  ]);
  const shadeOf = ({ z }: Row) =>
    z === undefined || low === high ? SHADES : 1 + Math.round(((SHADES - 1) * (z - low)) / (high - low));
  return (
    <g fill="none" stroke="currentColor" style={{ color: onPanel(colour) }}>
      <path
        strokeWidth={1.5}
        strokeLinejoin="round"
        d={strokes.map((stroke) => pathThrough(stroke.map(place))).join('')}
      />
      <path strokeWidth={barWidth} opacity={bodyOpacity} d={bars.map(pathThrough).join('')} />
      <path d={whiskers.map((ends) => pathThrough(ends.map(place))).join('')} />
      {groups(
        shown.filter(({ bar }) => !bar),
        shadeOf,
      ).map(([shade, alike]) => (
        <path
          key={shade}
          strokeWidth={2 * radius}
          strokeLinecap="round"
          opacity={shade / SHADES}
          d={alike
            .map(place)
            .filter(isDrawable)
            .map((spot) => `${pathThrough([spot])}h0`)
            .join('')}
        />
      ))}
    </g>
  );
}
