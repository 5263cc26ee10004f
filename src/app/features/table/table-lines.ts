import { bisectRight, cumsum, range } from 'd3-array';
import type { PointSelection } from '../../../core/project/document.ts';
import type { Table } from '../../../core/project/table/table.ts';

export type Lines = ReturnType<typeof linesOf>;
export type Line = ReturnType<Lines['at']>;

/** The rows of all series as one list, without building it. */
export function linesOf(table: Table) {
  const starts = cumsum([0, ...table.series.map(({ rows }) => rows.length)]);
  return {
    count: starts[starts.length - 1],
    at(position: number) {
      const k = bisectRight(starts, position) - 1;
      const { series, rows } = table.series[k];
      const row = rows[position - starts[k]];
      return { seriesId: series.id, index: row.index, series, row };
    },
    positionsOf: (selection: PointSelection) =>
      table.series.flatMap(({ series, rows, vertices }, k) => {
        const indices = selection.get(series.id) ?? new Set<number>();
        const own =
          rows === vertices || !indices.size
            ? [...indices]
            : range(rows.length).filter((n) => indices.has(rows[n].index));
        return own.filter((n) => n < rows.length).map((n) => starts[k] + n);
      }),
  };
}
