// What an export covers.
import { sum } from 'd3-array';
import type { Figure } from '../../../core/project/document.ts';
import { countRows, tableOf, type Table } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { firstFewOf } from '../../../formats/export/series-names.ts';
import { useEditor, type Session } from '../../store/editor.ts';
import type { Preferences } from '../../store/preferences.ts';

type Scope = Preferences['scope'];

/** Of the figures that are not in hand, so that an edit reads none of them again. */
const knownTables = new WeakMap<Figure, readonly Table[]>();

export const rememberLeftFigures = () =>
  useEditor.subscribe(({ session }, { session: left }) => {
    if (left && left.figure.id !== session?.figure.id) knownTables.set(left.figure, left.tables);
  });

function tablesIn(figure: Figure): readonly Table[] {
  const tables = knownTables.get(figure) ?? figure.axes.map((axes) => tableOf(figure, axes));
  knownTables.set(figure, tables);
  return tables;
}

export function tablesInScope(
  { table, tables, figure, history }: Pick<Session, 'table' | 'tables' | 'figure' | 'history'>,
  scope: Scope,
): readonly Table[] {
  if (scope !== 'project') return scope === 'axes' ? [table] : tables;
  return history.present.figures.flatMap((each) => (each === figure ? tables : tablesIn(each)));
}

/** Points without values are left out, unless there are no others: one plot must not hold up a whole project. */
export function withValues(tables: readonly Table[]): readonly Table[] {
  const rest = tables.filter((table) => table.calibration ?? !countRows(table));
  return rest.length < tables.length && rest.some(countRows) ? rest : tables;
}

/** The sentence about what `withValues` leaves out, if anything. */
export function unsetCautions(tables: readonly Table[]): string[] {
  const kept = new Set(withValues(tables));
  const unset = tables.filter((table) => !kept.has(table));
  const names = unset.map(({ axes, figureName }) =>
    tables.filter((table) => table.figureName === figureName).length > 1
      ? `${quoted(axes.name)} of ${quoted(figureName)}`
      : quoted(figureName),
  );
  return unset.length ? [`This export leaves out ${firstFewOf(names, 'plots')}, whose axes are not set.`] : [];
}

/** Undefined where the scope leaves nothing out. */
export function scopeCaution(session: Session, scope: Scope): string | undefined {
  const rowsIn = (own: Scope) => sum(tablesInScope(session, own), countRows);
  const leftOut = scope === 'project' ? 0 : rowsIn('project') - rowsIn(scope);
  const whose = scope === 'axes' ? 'axes' : 'figures';
  return leftOut ? `This export leaves out ${counted(leftOut, 'row')} of other ${whose}.` : undefined;
}
