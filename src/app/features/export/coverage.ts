// What an export covers, and the cautions of all of that.
import { sum } from 'd3-array';
import { allOf, cautionsByStep } from '../../../core/project/cautions/cautions.ts';
import type { Figure } from '../../../core/project/document.ts';
import { countRows, tableOf, type Table } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { allCautions, useEditor, type Session } from '../../store/editor.ts';
import type { Preferences } from '../../store/preferences.ts';

type Scope = Preferences['scope'];

interface Reading {
  readonly tables: readonly Table[];
  /** The ticks that were read while it was in hand, which its axes are checked against. */
  readonly plots?: Session['plots'];
  cautions?: readonly string[];
}

/** Of the figures that are not in hand, so that an edit reads none of them again. */
const readings = new WeakMap<Figure, Reading>();

export const rememberLeftFigures = () =>
  useEditor.subscribe(({ session }, { session: left }) => {
    if (left && left.figure.id !== session?.figure.id)
      readings.set(left.figure, { tables: left.tables, plots: left.plots });
  });

function readingOf(figure: Figure): Reading {
  const reading = readings.get(figure) ?? { tables: figure.axes.map((axes) => tableOf(figure, axes)) };
  readings.set(figure, reading);
  return reading;
}

export function tablesInScope(
  { table, tables, figure, history }: Pick<Session, 'table' | 'tables' | 'figure' | 'history'>,
  scope: Scope,
): readonly Table[] {
  if (scope !== 'project') return scope === 'axes' ? [table] : tables;
  return history.present.figures.flatMap((each) => (each === figure ? tables : readingOf(each).tables));
}

function namedCautionsOf(figure: Figure): readonly string[] {
  const reading = readingOf(figure);
  return (reading.cautions ??= reading.tables.filter(countRows).flatMap((table) => {
    const place = figure.axes.length > 1 ? `${figure.name}, ${table.axes.name}` : figure.name;
    const cautions = allOf({ ...cautionsByStep(table, figure, reading.plots), doubts: [] });
    return cautions.map((caution) => `${place}: ${caution}`);
  }));
}

/** Those of the figure in hand come first. */
export function cautionsInScope(session: Session, scope: Scope): string[] {
  const others = scope === 'project' ? session.history.present.figures.filter((each) => each !== session.figure) : [];
  const rowsIn = (own: Scope) => sum(tablesInScope(session, own), countRows);
  const leftOut = scope === 'project' ? 0 : rowsIn('project') - rowsIn(scope);
  const whose = scope === 'axes' ? 'axes' : 'figures';
  return [
    ...(leftOut ? [`This export leaves out ${counted(leftOut, 'row')} of other ${whose}.`] : []),
    ...allCautions(session),
    ...others.flatMap(namedCautionsOf),
  ];
}
