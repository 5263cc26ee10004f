// What an export covers.
import { sum } from 'd3-array';
import type { Figure } from '../../../core/project/document.ts';
import { countRows, tableOf, type Table } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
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

/** Undefined where the scope leaves nothing out. */
export function scopeCaution(session: Session, scope: Scope): string | undefined {
  const rowsIn = (own: Scope) => sum(tablesInScope(session, own), countRows);
  const leftOut = scope === 'project' ? 0 : rowsIn('project') - rowsIn(scope);
  const whose = scope === 'axes' ? 'axes' : 'figures';
  return leftOut ? `This export leaves out ${counted(leftOut, 'row')} of other ${whose}.` : undefined;
}
