// Draws the table's values afresh: on plain axes, or in the figure's own shape where that is round or a triangle.
import { extent, groups, max, median } from 'd3-array';
import { memo, type ReactNode } from 'react';
import type { Calibration } from '../../../core/axes/calibration.ts';
import { checkGrid } from '../../../core/axes/check-grid.ts';
import type { DataPoint, ImagePoint } from '../../../core/geometry/points.ts';
import { axisLabel, type AxisName } from '../../../core/project/document.ts';
import type { Row, Table } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { shortened } from '../../../core/text/parsed.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import type { Size } from '../../ui/view.ts';
import { pathThrough, ReplotSeries, thinned, type Place } from './ReplotSeries.tsx';

interface Props {
  readonly table: Table;
  readonly calibration: Calibration;
  readonly size: Size;
}

interface Frame {
  readonly place: Place;
  readonly drawing: ReactNode;
}

export default memo(function ReplotChart(props: Props) {
  const { table, calibration, size } = props;
  const shown = table.series.filter(({ series }) => series.visible);
  const count = shown.reduce((sum, { rows }) => sum + rows.length, 0);
  const rows = shown.flatMap(({ vertices }) => thinned(vertices));
  const { place, drawing } =
    calibration.xPeriod || table.axes.kind === 'ternary' ? ownFrame(props) : plainFrame(props, rows);
  const [low = 0, high = 0] = extent(rows, ({ z }) => z);
  const bars = shown.filter(({ series }) => kindOf(series).hasBody).flatMap(({ vertices }) => vertices);
  const look = { radius: size.width > 500 ? 4.5 : 3, barWidth: barWidthOf(bars, place), zRange: [low, high] as const };
  return (
    <svg {...size} role="img" aria-label={`Plot of ${counted(count, 'point')}`}>
      {drawing}
      {shown.map((each) => (
        <ReplotSeries key={each.series.id} table={each} place={place} {...look} />
      ))}
    </svg>
  );
});

const WIDEST_BAR = 36;

/** Most of the usual gap between neighbours. Stacked bars share a place, and are no neighbours. */
function barWidthOf(bars: readonly Row[], place: Place): number {
  const across = bars.map((row) => place(row)[(row.bar ?? row.box)?.along === 'x' ? 1 : 0]).sort((a, b) => a - b);
  const gaps = across
    .slice(1)
    .map((each, k) => each - across[k])
    .filter((gap) => gap > 1);
  return Math.min(WIDEST_BAR, 0.8 * Math.min(...gaps));
}

const LETTER_WIDTH = 6.5;
const LINE_HEIGHT = 12;

/** Without those whose labels would run into the one before, as on an uneven scale. */
function apart<Tick extends { value: number }>(
  ticks: readonly Tick[],
  placeOf: (value: number) => number,
  room: number,
) {
  let last = Infinity;
  return ticks.filter(({ value }) => {
    const isClear = Math.abs(placeOf(value) - last) >= room;
    if (isClear) last = placeOf(value);
    return isClear;
  });
}

function plainFrame({ table, calibration, size: { width, height } }: Props, rows: readonly Row[]): Frame {
  const x = plotAxis('x', table, calibration, rows, width / 75);
  const y = plotAxis('y', table, calibration, rows, height / 45);
  const left = 16 + LETTER_WIDTH * (max(y.ticks, ({ label }) => label.length) ?? 0);
  const [right, top, bottom] = [width - 18, 24, height - 38];
  const across = (value: number) => left + x.share(value) * (right - left);
  const down = (value: number) => bottom - y.share(value) * (bottom - top);
  const letters = Math.max(2, (right - left) / x.ticks.length / LETTER_WIDTH - 1);
  const widest = LETTER_WIDTH * (1 + (max(x.ticks, ({ label }) => label.length) ?? 0));
  const drawing = (
    <>
      {apart(x.ticks, across, table.axes.x.scale === 'category' ? 0 : widest).map(({ value, label }) => (
        <g key={value} transform={`translate(${across(value)} 0)`}>
          {table.axes.x.scale !== 'category' && <line y1={top} y2={bottom} />}
          <text y={bottom + 15} textAnchor="middle">
            {table.axes.x.scale === 'category' ? shortened(label, letters) : label}
          </text>
        </g>
      ))}
      {apart(y.ticks, down, table.axes.y.scale === 'category' ? 0 : LINE_HEIGHT).map(({ value, label }) => (
        <g key={value} transform={`translate(0 ${down(value)})`}>
          {table.axes.y.scale !== 'category' && <line x1={left} x2={right} />}
          <text x={left - 6} y={4} textAnchor="end">
            {label}
          </text>
        </g>
      ))}
      <path className="spine" d={`M${left} ${top}V${bottom}H${right}`} />
      <text x={(left + right) / 2} y={height - 8} textAnchor="middle">
        {shortened(axisLabel(table.axes, 'x'), (right - left) / LETTER_WIDTH)}
      </text>
      <text x={8} y={12}>
        {shortened(axisLabel(table.axes, 'y'), (width - 16) / LETTER_WIDTH)}
      </text>
    </>
  );
  return { drawing, place: (point) => [across(point.x), down(point.y)] };
}

const PADDING_SHARE = { values: 0.04, categories: 0.15 };
const LONGEST_CATEGORY = 12;

/** Spans the marks and the points, and runs the same way as in the figure. */
function plotAxis(
  name: AxisName,
  { axes, notations }: Table,
  calibration: Calibration,
  rows: readonly Row[],
  tickCount: number,
) {
  const scale = calibration.scales[name];
  const { ranges } = calibration;
  const isCategory = axes[name].scale === 'category';
  const named = isCategory
    ? axes[name].marks.map((mark) => ({ value: calibration.toData(mark)[name], label: mark.text }))
    : [];
  const own = rows.flatMap((row) => [
    row[name],
    row[`${name}Low`],
    row[`${name}High`],
    row.bar?.along === name ? row.bar.base : undefined,
  ]);
  const marked = isCategory ? named.map(({ value }) => value) : axes.kind === 'pixels' ? [] : ranges[name];
  const [low = 0, high = 1] = extent(
    [...marked, ...own].map((value) => scale.forward(value ?? NaN)).filter(Number.isFinite),
  );
  const padding = PADDING_SHARE[isCategory ? 'categories' : 'values'] * (high - low) || 1;
  const [from, to] = [low - padding, high + padding];
  const [start, end] = [low, to].map((place) =>
    calibration.toPixel({ x: ranges.x[0], y: ranges.y[0], [name]: scale.inverse(place) }),
  );
  const isReversed = end.px - end.py < start.px - start.py;
  const ticks = isCategory
    ? (named.length ? named : labelledGroups(rows, name)).map(({ value, label }) => ({
        value,
        label: shortened(label, LONGEST_CATEGORY),
      }))
    : scale
        .ticks(scale.inverse(from), scale.inverse(to) || scale.inverse(high), Math.max(2, tickCount))
        .filter(({ major }) => major)
        .map(({ value }) => ({ value, label: notations[name].tick(value) }));
  const stride = Math.ceil(ticks.length / (2 * Math.max(2, tickCount)));
  return {
    ticks: ticks.filter((_, index) => index % stride === 0),
    share: (value: number) => (isReversed ? to - scale.forward(value) : scale.forward(value) - from) / (to - from),
  };
}

const labelledGroups = (rows: readonly Row[], name: AxisName) =>
  groups(rows, ({ label }) => label).flatMap(([label, alike]) =>
    label ? [{ label, value: median(alike, (row) => row[name]) ?? NaN }] : [],
  );

const OWN_MARGIN = 16;

/** The check grid, shrunk to fit. */
function ownFrame({ table, calibration, size }: Props): Frame {
  const lines = checkGrid(table.axes, calibration, size).filter(({ major }) => major);
  const points = lines.flatMap((line) => line.points);
  const [[left = 0, right = 1], [top = 0, bottom = 1]] = [
    extent(points, ({ px }) => px),
    extent(points, ({ py }) => py),
  ];
  const scale = Math.min(
    (size.width - 2 * OWN_MARGIN) / (right - left),
    (size.height - 2 * OWN_MARGIN) / (bottom - top),
  );
  const fitted = ({ px, py }: ImagePoint) =>
    [size.width / 2 + (px - (left + right) / 2) * scale, size.height / 2 + (py - (top + bottom) / 2) * scale] as const;
  const isLarge = size.width > 500;
  const drawing = lines.map(({ of, label, points }, index) => {
    const isRing = calibration.xPeriod !== undefined && of === 'y';
    const [[u, v], [x, y]] = (isRing ? [points[8], points[8]] : points.slice(-2)).map(fitted);
    const reach = Math.hypot(x - u, y - v) || 1;
    return (
      <g key={index}>
        <path fill="none" stroke="var(--line)" d={pathThrough(points.map(fitted))} />
        {(isLarge || !calibration.xPeriod || index % 3 === 0) && (
          <text x={x + (16 * (x - u)) / reach} y={y + (9 * (y - v)) / reach + 4} textAnchor="middle">
            {label}
          </text>
        )}
      </g>
    );
  });
  return { drawing, place: (point: DataPoint) => fitted(calibration.toPixel(point)) };
}
