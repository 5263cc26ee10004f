// The point of a bar is the middle of its far end. Its details hold its base, and the edges of its bin.
import { extent } from 'd3-array';
import { formatMeasured } from '../../text/format-number.ts';
import type { Column } from '../table/column.ts';
import type { Table } from '../table/contents.ts';
import { separatePoints } from './separate-points.ts';
import type { SeriesKind } from './series-kind.ts';

export const bars: SeriesKind = {
  ...separatePoints,
  nouns: ['bar', 'bars'],
  hasBody: true,
  // The error bar of a bar that lies flat is level with its base.
  isBin: ({ xLow, base } = {}) => xLow !== undefined && base?.py !== xLow.py,
  columns: (table) => ({ beforeLabel: isStacked(table) ? [barColumn('base'), barColumn('size')] : [] }),
  studyOffers: [],
};

/** Bases further apart than this, in pixels, are not one baseline. */
export const BASELINE_SPREAD = 2;

function isStacked({ series, calibration }: Table): boolean {
  const bars = series.filter(({ summary }) => summary.has.has('bar')).flatMap(({ rows }) => rows);
  const [low = 0, high = 0] = extent(bars, ({ bar }) => bar?.base);
  const along = bars.find(({ bar }) => bar)?.bar?.along;
  if (!calibration || !along) return false;
  return high - low > BASELINE_SPREAD * calibration.pixelSize({ ...bars[0], [along]: low })[along];
}

const barColumn = (part: 'base' | 'size'): Column => ({
  key: part,
  title: part,
  kind: 'number',
  text: ({ bar, pixelSize }, digits) => (bar ? formatMeasured(bar[part], pixelSize[bar.along], digits) : ''),
});
