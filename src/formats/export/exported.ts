import { measureAll, type Measured } from '../../core/measure/measure.ts';
import type { Figure, Project, Source } from '../../core/project/document.ts';
import type { Table } from '../../core/project/table/table.ts';

/** What an export covers: the tables of one axes, of one figure or of the whole project, in the project's order. */
export interface Covered {
  readonly project: Project;
  readonly tables: readonly Table[];
}

export interface Exported extends Covered {
  /** A figure as a PNG, for the report. */
  readonly pictureOf: (source: Source, figure: Figure) => Promise<Uint8Array>;
}

export interface ExportedFigure {
  readonly figure: Figure;
  readonly tables: readonly Table[];
}

export function figuresIn({ project, tables }: Covered): ExportedFigure[] {
  return project.figures
    .map((figure) => ({ figure, tables: tables.filter(({ axes }) => figure.axes.some(({ id }) => id === axes.id)) }))
    .filter(({ tables }) => tables.length);
}

/** In the order of the figure's series, which need not be that of their axes. */
export function seriesIn({ figure, tables }: ExportedFigure) {
  const byId = new Map(tables.flatMap((table) => table.series.map((own) => [own.series.id, { table, ...own }])));
  return figure.series.flatMap(({ id }) => byId.get(id) ?? []);
}

/** All but those on axes that the export does not cover. */
export function measurementsIn({ figure, tables }: ExportedFigure): Measured[] {
  const others = figure.axes.filter(({ id }) => !tables.some(({ axes }) => axes.id === id));
  return measureAll(figure, tables).filter(({ measurement }) => !others.some(({ id }) => id === measurement.axesId));
}
