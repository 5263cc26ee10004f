// The two extractions of a figure, each as a figure of its own, so that the same tables and edits serve both.
import { shortWay } from '../../axes/calibration.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { AXIS_NAMES, type AxisName, type Figure, type Series } from '../document.ts';
import { edited, editFigures, type Edit } from '../edits/edit.ts';
import { tableOf, type SeriesTable, type Table } from '../table/table.ts';
import type { Extraction } from './parts.ts';

export type Second = NonNullable<Figure['second']>;

export interface Side {
  readonly extraction: Extraction;
  readonly name: string;
  readonly tolerance: number;
  readonly tables: readonly Table[];
  /** Those that have points. */
  readonly series: readonly Extracted[];
  readonly figure: Figure;
  /** Makes an edit of this side's figure into one of the project. */
  readonly edit: (edit: Edit) => Edit;
}

/** A series, and whose it is. */
export interface Extracted extends SeriesTable {
  readonly table: Table;
  readonly side: Side;
}

export type Pair = readonly [first: Extracted, second: Extracted];

const asFigure = (figure: Figure, { axes, series }: Second): Figure => ({ ...figure, axes, series, second: undefined });

export function sidesOf(figure: Figure, second: Second): readonly [first: Side, second: Side] {
  function sideOf(extraction: Extraction, own: Figure, edit: Side['edit']): Side {
    const tables = own.axes.map((axes) => withSpans(tableOf(own, axes), own));
    const series: Extracted[] = [];
    const side = {
      extraction,
      name: second.names[extraction],
      tolerance: second.tolerance,
      tables,
      series,
      figure: own,
      edit,
    };
    for (const table of tables)
      for (const each of table.series) if (each.vertices.length) series.push({ ...each, table, side });
    return side;
  }
  return [
    sideOf('first', figure, (edit) => edit),
    sideOf('second', asFigure(figure, second), (edit) => onSecond(figure.id, edit)),
  ];
}

/** Axes that count pixels have no marks, and span the figure. */
function withSpans(table: Table, { width, height }: Figure): Table {
  const { axes, calibration } = table;
  if (axes.kind !== 'pixels' || !calibration) return table;
  return { ...table, calibration: { ...calibration, ranges: { x: [0, width], y: [0, height] } } };
}

const onSecond = (figureId: string, edit: Edit) =>
  editFigures(
    edit.name,
    ({ id }) => id === figureId,
    (figure) => {
      const { second } = figure;
      if (!second) return figure;
      const { axes, series } = edited(asFigure(figure, second), edit);
      return { ...figure, second: { ...second, axes, series } };
    },
  );

/** Works a pair of series out again only once either has changed, so that a drag does not compare the whole figure. */
export function rememberedByPair<Result>(work: (pair: Pair) => Result): typeof work {
  type ByPartner = WeakMap<Series, { inputs: readonly unknown[]; result: Result }>;
  const known = new WeakMap<Series, ByPartner>();
  return (pair) => {
    const [a, b] = pair;
    const inputs = pair.flatMap(({ table, side }) => [table.axes, side.name, side.tolerance, side.figure.id]);
    const own: ByPartner = known.get(a.series) ?? new WeakMap();
    const last = own.get(b.series);
    if (last?.inputs.every((input, k) => input === inputs[k])) return last.result;
    const result = work(pair);
    known.set(a.series, own.set(b.series, { inputs, result }));
    return result;
  };
}

/** Along a category axis there is nothing to measure. */
export const measuredAxes = (a: Table, b: Table) =>
  AXIS_NAMES.filter((name) => a.axes[name].scale !== 'category' && b.axes[name].scale !== 'category');

/**
 * How far two values are apart, in percent of the span between the outer marks of the axis and on its scale, so that
 * a log axis counts ratios. Infinite where only one of them has a place.
 */
export function percentApart({ calibration }: Table, name: AxisName, a: number, b: number): number {
  if (Object.is(a, b)) return 0;
  if (!calibration) return Infinity;
  const { scales, ranges, xPeriod } = calibration;
  const [low, high, from, to] = [...ranges[name], a, b].map((value) => scales[name].forward(value));
  const share = Math.abs(shortWay(to - from, name === 'x' ? xPeriod : undefined) / (high - low));
  return Number.isNaN(share) ? Infinity : 100 * share;
}

/** By axis, Y first: what each table reads at its own pixel, and how far that is apart. */
export function readings(a: Table, atA: ImagePoint, b: Table, atB: ImagePoint) {
  const [first, second] = [a.read(atA, false), b.read(atB, false)];
  return measuredAxes(a, b)
    .map((name) => ({ name, first, second, apart: percentApart(a, name, first[name], second[name]) }))
    .reverse();
}

/** "Series 2" says nothing about which series it is. */
export const ownNameOf = ({ name }: Series) =>
  /^(Series \d+)?$/.test(name.trim()) ? undefined : name.trim().toLowerCase();
