// Which readings of a series make sense, so that no other is offered.
import { mean, sort } from 'd3-array';
import { kindOf } from '../../../core/project/series/kinds.ts';
import { survivalCourseOf } from '../../../core/project/series/curve/survival-shape.ts';
import { categoryAxesOf } from '../../../core/project/table/axes-reader.ts';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';

/** What may stand in brackets after the title of a share of patients. */
const OF_A_SHARE = /^$|%|per ?cent|proportion|probab|fraction|\bCI\b|^(O|[A-Z]{1,3}F|[CD]S)S$/i;

/** How far a trace may stray beyond all patients or none. */
const BEYOND = 0.05;

/** It runs one way between all patients and none, over time. It need not start at time 0. */
export function survivalOnOffer(own: SeriesTable, table: Table) {
  const { x, y } = table.axes;
  const areAxesRight = x.scale === 'linear' && y.scale !== 'category' && OF_A_SHARE.test(y.unit.trim());
  const isShare = own.vertices.every((row) => Math.abs(row.y / table.whole - 0.5) < 0.5 + BEYOND);
  return table.calibration && areAxesRight && isShare ? survivalCourseOf(own, table) : undefined;
}

const levelOf = ({ vertices }: SeriesTable) => mean(vertices, ({ pixel }) => pixel.py) ?? 0;

/** The bands of a trial's arms overlap, so a limit's own curve need not be the nearest. */
const MOST_HOSTS = 4;

/** The nearest curves, with the limit that it would be of each. */
export function bandHosts(own: SeriesTable, others: readonly SeriesTable[]) {
  const level = levelOf(own);
  const curves = others.filter(({ series }) => kindOf(series).studyOffers.includes('band'));
  return sort(curves, (host) => Math.abs(levelOf(host) - level))
    .slice(0, MOST_HOSTS)
    .map((host) => ({ host: host.series, side: level < levelOf(host) ? 'upper' : 'lower' }) as const);
}

/** Markers that were found along a scale are no boxes. */
export const mayBeMedians = ({ series }: SeriesTable, { axes }: Table) =>
  !series.route || categoryAxesOf(axes).length > 0;
