import { create } from 'zustand';
import { DEFAULT_CSV_OPTIONS, type CsvOptions } from '../../formats/csv.ts';
import { DEFAULT_SHEET_OPTIONS, type SheetOptions } from '../../formats/sheet.ts';
import { recall, remember } from '../storage/web-storage.ts';

/** Choices that outlast a project, but for those that leave rows out of an export. */
export interface Preferences extends SheetOptions, CsvOptions {
  readonly theme: 'system' | 'light' | 'dark';
  /** What an export covers. */
  readonly scope: 'axes' | 'figure' | 'project';
  /** In place of `form`, in a project of several figures. */
  readonly formOfSeveral: SheetOptions['form'];
  readonly showsGrid: boolean;
  /** Whenever a figure opens. */
  readonly readsAxes: boolean;
  readonly drawsToTicks: boolean;
  /** In pixels, where the data table has been widened. */
  readonly tableWidth?: number;
  readonly drawsToCentres: boolean;
  /** Of the search mask's brush and eraser, in screen pixels. */
  readonly brushSize: number;
}

const DEFAULTS: Preferences = {
  ...DEFAULT_SHEET_OPTIONS,
  ...DEFAULT_CSV_OPTIONS,
  theme: 'system',
  scope: 'project',
  formOfSeveral: 'tidy',
  showsGrid: true,
  readsAxes: true,
  drawsToTicks: true,
  drawsToCentres: true,
  brushSize: 36,
};

function stored(): Partial<Preferences> {
  try {
    return JSON.parse(recall('localStorage', 'preferences') ?? '{}') as Partial<Preferences>;
  } catch {
    return {};
  }
}

/** What one project left out of its export, the next must not lack unasked. */
const withWholeExport = (chosen: Preferences): Preferences => ({
  ...chosen,
  scope: DEFAULTS.scope,
  form: chosen.form === 'summary' ? DEFAULTS.form : chosen.form,
  formOfSeveral: chosen.formOfSeveral === 'summary' ? DEFAULTS.formOfSeveral : chosen.formOfSeveral,
});

export const usePreferences = create<Preferences>(() => withWholeExport({ ...DEFAULTS, ...stored() }));

export function prefer(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  remember('localStorage', 'preferences', JSON.stringify(withWholeExport(usePreferences.getState())));
}

export const exportOptionsFor = (preferences: Preferences, figureCount: number): Preferences =>
  figureCount > 1 ? { ...preferences, form: preferences.formOfSeveral } : preferences;

export const exportEverything = () => usePreferences.setState(withWholeExport);
