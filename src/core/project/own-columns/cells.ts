// The user's own columns, and what each series has in them.
import type { Figure, Project, Series } from '../document.ts';
import { parameterCells } from './families.ts';
import { fixedColumnLike, isSameName } from './names.ts';
import type { FigureCells, OwnCell } from './parts.ts';

const isAmong = (names: readonly string[], name: string) => names.some((each) => isSameName(each, name));

const namesIn = (cells: readonly OwnCell[] = []) => cells.map(({ column }) => column);

const parametersOf = ({ dismissedColumns = [] }: Project, figure: Figure, series: Series) =>
  parameterCells(figure)
    .get(series.id)
    ?.filter(({ column }) => !isAmong(dismissedColumns, column));

/** Those that the project lists, then any others that its cells name, then the parameters of families of curves. */
export function ownColumnsOf(project: Project): string[] {
  const { columns = [], figures } = project;
  const names = new Set([
    ...columns,
    ...figures.flatMap((figure) => [figure, ...figure.series].flatMap(({ cells }) => namesIn(cells))),
    ...figures.flatMap((figure) => figure.series.flatMap((series) => namesIn(parametersOf(project, figure, series)))),
  ]);
  return [...names].filter((name, k, all) => !fixedColumnLike(name) && !isAmong(all.slice(0, k), name));
}

/** What was typed there. Empty where nothing was. */
export const textIn = ({ cells }: FigureCells, column: string) =>
  cells?.find((cell) => isSameName(cell.column, column))?.text ?? '';

/** What the name of a series gives. */
export const parameterIn = (project: Project, figure: Figure, series: Series, column: string) =>
  textIn({ cells: parametersOf(project, figure, series) }, column);

/** What a series has while nothing is typed for it. */
export const inheritedText = (project: Project, figure: Figure, series: Series, column: string) =>
  parameterIn(project, figure, series, column) || textIn(figure, column).trim();

export const ownValueOf = (project: Project, figure: Figure, series: Series, column: string) =>
  textIn(series, column).trim() || inheritedText(project, figure, series, column);

/** Empty text takes the cell away. */
export function withCell<Owner extends FigureCells>(owner: Owner, column: string, text: string): Owner {
  if (textIn(owner, column) === text) return owner;
  const others = owner.cells?.filter((cell) => !isSameName(cell.column, column)) ?? [];
  const cells = text ? [...others, { column, text }] : others;
  return { ...owner, cells: cells.length ? cells : undefined };
}
