// The point of a box is the middle of its median. Its details hold its quartiles, whiskers and outliers.
import { axisTitle, QUARTILES, withUnit } from '../document.ts';
import { fieldColumn, type Column } from '../table/column.ts';
import type { Table } from '../table/contents.ts';
import { separatePoints } from './separate-points.ts';
import type { SeriesKind } from './series-kind.ts';

export const boxes: SeriesKind = {
  ...separatePoints,
  nouns: ['box', 'boxes'],
  hasBody: true,
  columns: (table) => ({ afterLabel: boxColumns(table) }),
  studyOffers: ['plainPoints', 'censorMarks'],
  fixedSpread: { title: 'Boxes', centre: 'median', meaning: 'quartiles' },
};

function boxColumns(table: Table): Column[] {
  const { axes, notations, series } = table;
  const boxes = series.filter(({ summary }) => summary.has.has('box')).flatMap(({ rows }) => rows);
  const along = boxes.find(({ box }) => box)?.box?.along;
  if (!along) return [];
  const outliers: Column = {
    key: 'outliers',
    title: withUnit(`${axisTitle(axes, along)} outliers`, axes[along]),
    kind: 'text',
    text: ({ box, pixelSize }, digits) =>
      box?.outliers.map((value) => notations[along].measured(value, pixelSize[along], digits)).join('; ') ?? '',
  };
  return [...QUARTILES.map((field) => fieldColumn(table, field, along, field.toUpperCase())), outliers];
}
