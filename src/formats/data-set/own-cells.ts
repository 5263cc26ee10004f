// The user's own columns as the cells of an export.
import type { Group } from '../../core/project/data-set/groups.ts';
import type { Project } from '../../core/project/document.ts';
import { ownColumnsOf, ownValueOf } from '../../core/project/own-columns/cells.ts';
import { number, text, type Cell } from '../cell.ts';

/** "007" is a name. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?(e[+-]?\d\d?)?$/i;

export interface OwnColumn {
  readonly name: string;
  /** For each group. */
  readonly values: readonly string[];
  /** All that it holds are numbers. */
  readonly isNumeric: boolean;
}

export function ownColumnsFor(project: Project, groups: readonly Group[]): OwnColumn[] {
  const figures = new Map(project.figures.flatMap((figure) => figure.axes.map(({ id }) => [id, figure])));
  return ownColumnsOf(project).map((name) => {
    const values = groups.map(({ table, own }) => {
      const figure = figures.get(table.axes.id);
      return figure ? ownValueOf(project, figure, own.series, name) : '';
    });
    return { name, values, isNumeric: values.every((value) => !value || PLAIN_NUMBER.test(value)) };
  });
}

export const textOrNone = (written = ''): Cell => (written ? text(written) : null);

/** Those of the group with this index. */
export const ownCellsAt = (columns: readonly OwnColumn[], index: number) =>
  columns.map(({ values, isNumeric }) => (isNumeric ? number : textOrNone)(values[index]));
