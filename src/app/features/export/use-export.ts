// What an export would hold now, for the screen.
import { useMemo } from 'react';
import type { Covered } from '../../../formats/export/exported.ts';
import { useSession } from '../../store/editor.ts';
import { exportOptionsFor, usePreferences } from '../../store/preferences.ts';
import { tablesInScope, unsetCautions, withValues } from './coverage.ts';

export function useCovered(): Covered & { readonly unset: readonly string[] } {
  const table = useSession(({ table }) => table);
  const tables = useSession(({ tables }) => tables);
  const figure = useSession(({ figure }) => figure);
  const history = useSession(({ history }) => history);
  const scope = usePreferences(({ scope }) => scope);
  return useMemo(() => {
    const all = tablesInScope({ table, tables, figure, history }, scope);
    return { project: history.present, tables: withValues(all), unset: unsetCautions(all) };
  }, [table, tables, figure, history, scope]);
}

export function useExportOptions() {
  const preferences = usePreferences();
  const figureCount = useSession(({ history }) => history.present.figures.length);
  return useMemo(() => exportOptionsFor(preferences, figureCount), [preferences, figureCount]);
}
