// A series as every language needs it: named columns in order of X, and the points to interpolate between.
import { bisectRight, groups, mean, pairs, sort } from 'd3-array';
import { axisLabel, type AxisName } from '../../core/project/document.ts';
import { isLine } from '../../core/project/series/kinds.ts';
import { categoryAxesOf } from '../../core/project/table/axes-reader.ts';
import type { Column } from '../../core/project/table/column.ts';
import { columnsOf, spreadColumns } from '../../core/project/table/columns.ts';
import type { Row, SeriesTable, Table } from '../../core/project/table/table.ts';
import { formatDate } from '../../core/text/format-date.ts';
import { formatSignificant, type Digits } from '../../core/text/format-number.ts';

export interface Variable {
  /** Never made of the user's text. */
  readonly name: string;
  readonly kind: 'number' | 'date' | 'text';
  /** A date is in ISO 8601, to the millisecond. A missing value is empty. */
  readonly values: readonly string[];
}

/** The scale on which a line between two points is straight. */
export type Straightening = 'none' | 'log' | 'negativeLog' | 'reciprocal' | 'reciprocalCelsius';

export interface Interpolation {
  /** X never falls. Where it repeats, the last point holds; next to a missing Y there is no value. */
  readonly x: Variable;
  readonly y: Variable;
  readonly scales: Readonly<Record<AxisName, Straightening>>;
}

export interface Listing {
  readonly own: SeriesTable;
  readonly table: Table;
  /** The name of the series and the titles of its axes, by the variable that holds each. */
  readonly texts: Readonly<Record<'name' | 'x_title' | 'y_title', string>>;
  readonly variables: readonly Variable[];
  readonly interpolation?: Interpolation;
  /** How it is interpolated, or why not. They hold none of the user's text, so they are safe in comments. */
  readonly notes: readonly string[];
}

/** For a series with rows, on axes that are set. */
export function listingOf(own: SeriesTable, table: Table, digits: Digits = 'pixel'): Listing {
  const { pieces, obstacle } = arranged(own, table);
  const rows = pieces.flat();
  const columns = [...columnsOf(table), ...spreadColumns(table)]
    .map((column) => variableOf(column, rows, digits))
    .filter(({ name, values }) => name === 'x' || name === 'y' || values.some(Boolean));
  const piece = pieces.flatMap((each, k) => each.map(() => String(k + 1)));
  const variables =
    pieces.length > 1 ? [...columns, { name: 'piece', kind: 'number', values: piece } as const] : columns;
  const titleOf = (name: AxisName) =>
    axisLabel(table.axes, name) + (table.notations[name].kind === 'time' ? ', in hours since midnight' : '');
  const texts = { name: own.series.name, x_title: titleOf('x'), y_title: titleOf('y') };
  const listed = { own, table, texts, variables };
  return { ...listed, ...(obstacle ? { notes: [`There is no interpolation: ${obstacle}.`] } : interpolated(listed)) };
}

export const variableIn = ({ variables }: Pick<Listing, 'variables'>, name: string) =>
  variables.find((each) => each.name === name);

export const numberOf = (kind: Variable['kind'], text: string) =>
  kind === 'date' ? Date.parse(`${text}Z`) : text ? Number(text) : NaN;

/** A survival curve, unless it is read at listed values. */
export const isStaircase = ({ rows }: SeriesTable) => rows.every(({ isStep, crossing }) => isStep && !crossing);

/** Those whose keys would hide a function that everyone uses in R or MATLAB. */
const RENAMED: Readonly<Partial<Record<string, string>>> = { size: 'bar_size', base: 'bar_base', c: 'third' };

function variableOf({ key, kind, text }: Column, rows: readonly Row[], digits: Digits): Variable {
  const name = RENAMED[key] ?? key.replace(/[A-Z]/, ' $&').replaceAll(' ', '_').toLowerCase();
  const written = rows.map((row) => text(row, digits));
  if (kind === 'time') return { name, kind: 'number', values: written.map(hoursIn) };
  return { name, kind, values: kind === 'date' ? written.map(toTheMillisecond) : written };
}

const toTheMillisecond = (date: string) =>
  date && formatDate(numberOf('date', date.includes('T') ? date : `${date}T00:00`), 1);

function hoursIn(time: string): string {
  if (!time) return '';
  const hours = time.split(':').reduce((sum, part, k) => sum + Math.abs(Number(part)) / 60 ** k, 0);
  return formatSignificant(time.startsWith('-') ? -hours : hours, 10);
}

/** The rows in their order, in the pieces that a curve is drawn in, and why Y is no function of X if it is not. */
function arranged(own: SeriesTable, table: Table): { pieces: readonly (readonly Row[])[]; obstacle?: string } {
  const { axes, grain } = table;
  const { series, rows } = own;
  const category = categoryAxesOf(axes).at(0);
  if (category) return { pieces: [sort(rows, (row) => row[category])], obstacle: 'one axis has categories' };
  const strokes =
    isLine(series) && !series.survival
      ? groups(rows, ({ index }) => bisectRight(series.breaks, index)).map(([, stroke]) => stroke)
      : [sort(rows, ({ x }) => x)];
  if (axes.kind !== 'xy' && axes.kind !== 'perspective' && axes.kind !== 'pixels')
    return { pieces: strokes, obstacle: 'these are not X and Y axes' };
  const rising = sort(
    strokes.map((stroke) => (stroke[0].x > stroke[stroke.length - 1].x ? stroke.toReversed() : stroke)),
    ([first]) => first.x,
  );
  const pieces = withoutBackwardSteps(rising, grain);
  if (!pieces)
    return { pieces: strokes, obstacle: 'the curve has several Y at one X, so it is in the order of drawing' };
  if (axes.y.scale === 'date') return { pieces, obstacle: 'Y is a date or a time' };
  if (rows.some(({ x, y }) => !Number.isFinite(x + y))) return { pieces, obstacle: 'some points have no value' };
  const isOneX = pieces[0][0].x === pieces.at(-1)?.at(-1)?.x;
  return { pieces, obstacle: isOneX ? 'all points have the same X' : undefined };
}

/**
 * An upright stretch of a trace wavers in X, and sorting it would swap the top of a step with its foot. So a point that
 * falls back by up to `grain` pixels takes the X that was reached. Undefined where one falls back further.
 */
function withoutBackwardSteps(strokes: readonly (readonly Row[])[], grain: number): Row[][] | undefined {
  let furthest = strokes[0][0];
  const pieces = strokes.map((): Row[] => []);
  for (const [k, stroke] of strokes.entries()) {
    for (const row of stroke) {
      if (furthest.x - row.x > grain * furthest.pixelSize.x) return undefined;
      if (!(row.x < furthest.x)) furthest = row;
      const { x, snapped, typed, pixelSize } = furthest;
      const likeFurthest = {
        x,
        snapped,
        typed: { ...row.typed, x: typed?.x },
        pixelSize: { ...row.pixelSize, x: pixelSize.x },
      };
      pieces[k].push(row === furthest ? row : { ...row, ...likeFurthest });
    }
  }
  return pieces;
}

interface Knot {
  readonly x: string;
  readonly y: string;
  readonly piece?: string;
}

const SCALE_NAMES = { log: 'log', negativeLog: 'log', reciprocal: 'reciprocal', reciprocalCelsius: 'reciprocal' };

function interpolated(listed: Omit<Listing, 'notes'>): Pick<Listing, 'interpolation' | 'notes'> {
  const { own, table, variables } = listed;
  const [x, y] = variables;
  const pieces = variableIn(listed, 'piece')?.values;
  const points = x.values.map((text, k): Knot => ({ x: text, y: y.values[k], piece: pieces?.[k] }));
  const scales = { x: straighteningOf(table, 'x', x), y: straighteningOf(table, 'y', y) };
  const isLog = scales.y === 'log' || scales.y === 'negativeLog';
  const knots = isLine(own.series) ? withCorners(points, isStaircase(own)) : averaged(points, isLog);
  const scaleNote = (name: AxisName) => {
    const [used, { scale, piecewise }] = [scales[name], table.axes[name]];
    const letter = name.toUpperCase();
    if (piecewise) return `${letter} is broken or uneven in the figure, which the interpolation does not follow.`;
    if (used !== 'none') return `${letter} is interpolated on its ${SCALE_NAMES[used]} scale.`;
    return (
      scale !== 'linear' &&
      scale !== 'date' &&
      `${letter} is interpolated linearly, not on the figure's ${scale} scale.`
    );
  };
  const notes = [
    isStaircase(own)
      ? 'y_at keeps each level until the next step, and has no value beyond the ends.'
      : 'y_at joins the points by straight lines, and has no value beyond the ends.',
    scaleNote('x'),
    scaleNote('y'),
    pieces && 'It has no value in the gaps between the pieces of the curve.',
    knots.length < points.length &&
      `Where points share an X, it passes through their ${isLog ? 'geometric ' : ''}mean.`,
  ];
  const knotted = (variable: Variable, name: AxisName): Variable =>
    knots.length === points.length
      ? variable
      : { ...variable, name: `${name}_knots`, values: knots.map((knot) => knot[name]) };
  return {
    interpolation: { x: knotted(x, 'x'), y: knotted(y, 'y'), scales },
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

/** A point on the edge of a log axis may have been typed or snapped to 0, which has no logarithm. */
function straighteningOf({ axes }: Table, name: AxisName, { values }: Variable): Straightening {
  const [{ scale }, numbers] = [axes[name], values.map(Number)];
  const [isPositive, isNegative] = [1, -1].map((sign) => numbers.every((value) => sign * value > 0));
  if (scale === 'reciprocal-celsius') return 'reciprocalCelsius';
  if (scale === 'reciprocal' && (isPositive || isNegative)) return 'reciprocal';
  if (scale !== 'log') return 'none';
  return isPositive ? 'log' : isNegative ? 'negativeLog' : 'none';
}

/** With the top of each step, and a missing value at the far side of each gap. */
const withCorners = (points: readonly Knot[], hasSteps: boolean): Knot[] => [
  points[0],
  ...pairs(points).flatMap(([from, to]) => {
    if (from.piece !== to.piece) return [{ x: to.x, y: '' }, to];
    return hasSteps && from.y !== to.y ? [{ x: to.x, y: from.y }, to] : [to];
  }),
];

function averaged(points: readonly Knot[], isLog: boolean): Knot[] {
  return groups(points, ({ x }) => x).map(([x, shared]) => {
    if (shared.length === 1) return shared[0];
    const ys = shared.map(({ y }) => Number(y));
    const middle = isLog ? Math.sign(ys[0]) * Math.exp(mean(ys, (y) => Math.log(Math.abs(y))) ?? NaN) : mean(ys);
    return { x, y: formatSignificant(middle ?? NaN, 10) };
  });
}
