import { create } from 'zustand';
import { DEFAULT_CSV_OPTIONS, type CsvOptions } from '../../formats/csv.ts';
import { DEFAULT_SHEET_OPTIONS, type SheetOptions } from '../../formats/sheet.ts';
import { recall, remember } from '../storage/web-storage.ts';

/** Choices that outlast a project. */
export interface Preferences extends SheetOptions, CsvOptions {
  readonly theme: 'system' | 'light' | 'dark';
  /** What an export covers. */
  readonly scope: 'axes' | 'figure' | 'project';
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
  scope: 'figure',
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

export const usePreferences = create<Preferences>(() => ({ ...DEFAULTS, ...stored() }));

export function prefer(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  const { form, ...rest } = usePreferences.getState();
  // A summary suits few figures, so it does not outlast the visit.
  remember('localStorage', 'preferences', JSON.stringify({ ...rest, form: form === 'summary' ? 'long' : form }));
}
