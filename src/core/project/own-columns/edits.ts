// The edits of the user's own columns. Each keeps the order in which the columns are shown.
import type { Figure, Project, Series } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { ownColumnsOf, parameterIn, textIn, withCell } from './cells.ts';
import { nameRefusal, unitColumnOf } from './names.ts';

export interface CellChange {
  /** Of a figure or a series. */
  readonly ownerId: string;
  readonly column: string;
  readonly text: string;
}

type OwnerChange = <Owner extends Figure | Series>(owner: Owner, figure: Figure) => Owner;

/** A figure that it leaves alone stays the same object, and so is not read again. */
const withEachOwner = (project: Project, change: OwnerChange): Project => ({
  ...project,
  figures: project.figures.map((figure) => {
    const series = figure.series.map((each) => change(each, figure));
    return change(series.every((each, k) => each === figure.series[k]) ? figure : { ...figure, series }, figure);
  }),
});

export const addColumns = (names: readonly string[]): Edit => ({
  name: 'add column',
  apply: (project) => ({ ...project, columns: [...ownColumnsOf(project), ...names] }),
});

export const setCells = (changes: readonly CellChange[]): Edit => ({
  name: 'change cells',
  apply: (project) =>
    withEachOwner({ ...project, columns: ownColumnsOf(project) }, (owner) =>
      changes
        .filter(({ ownerId }) => ownerId === owner.id)
        .reduce((changed, { column, text }) => withCell(changed, column, text), owner),
    ),
});

/** So that the names of series do not bring the column back. */
function withDismissed(project: Project, column: string): Project {
  const isParameter = project.figures.some((figure) =>
    figure.series.some((series) => parameterIn(project, figure, series, column)),
  );
  return isParameter ? { ...project, dismissedColumns: [...(project.dismissedColumns ?? []), column] } : project;
}

export const removeColumn = (column: string): Edit => ({
  name: 'delete column',
  apply: (project) => ({
    ...withEachOwner(withDismissed(project, column), (owner) => withCell(owner, column, '')),
    columns: ownColumnsOf(project).filter((name) => name !== column),
  }),
});

/** What the names of series gave it is kept, as if typed. */
const renamed = (project: Project, column: string, name: string): Project => ({
  ...withEachOwner(withDismissed(project, column), (owner, figure) => {
    const text = textIn(owner, column) || ('axesId' in owner ? parameterIn(project, figure, owner, column) : '');
    return withCell(withCell(owner, column, ''), name, text);
  }),
  columns: ownColumnsOf(project).map((each) => (each === column ? name : each)),
});

/** With the column of its unit, if it has one. */
export const renameColumn = (column: string, name: string): Edit => ({
  name: 'rename column',
  apply(project) {
    const [columns, from, to] = [ownColumnsOf(project), unitColumnOf(column), unitColumnOf(name)];
    const hasUnit = columns.includes(from) && name !== from && !nameRefusal(to, columns);
    return renamed(hasUnit ? renamed(project, from, to) : project, column, name);
  },
});
