import { countRows, type Table } from '../../core/project/table.ts';
import { counted } from '../../core/text/format-number.ts';
import { csvBytes, csvText } from '../../formats/csv.ts';
import { PROJECT_EXTENSION, writeProjectFile } from '../../formats/project-file.ts';
import { sheetOf } from '../../formats/sheet.ts';
import { currentSession } from '../store/editor.ts';
import { complain, inform, messageOf } from '../store/notices.ts';
import { usePreferences } from '../store/preferences.ts';

/** Why there is nothing to export, if so. */
export function exportObstacle(table: Table): string | undefined {
  if (!table.calibration) return 'Set the axes first.';
  return countRows(table) ? undefined : 'There are no points yet.';
}

export function downloadCsv(): void {
  const options = usePreferences.getState();
  download(csvBytes(csvText(sheetOf(currentSession().table, options), options)), '.csv', 'text/csv');
}

/** Always with tabs, the one separator that spreadsheets split on pasting. */
export async function copyTable(): Promise<void> {
  const options = usePreferences.getState();
  const sheet = sheetOf(currentSession().table, options);
  try {
    await navigator.clipboard.writeText(csvText(sheet, { ...options, separator: '\t' }));
    inform(`Copied ${counted(sheet.length - 1, 'row')}, ready to paste into a spreadsheet.`);
  } catch (error) {
    complain(`The browser did not allow copying (${messageOf(error)}). Export the CSV instead.`);
  }
}

export function downloadProject(): void {
  download(writeProjectFile(currentSession().history.present), PROJECT_EXTENSION, 'application/octet-stream');
}

function download(bytes: Uint8Array<ArrayBuffer>, extension: string, type: string): void {
  const link = document.createElement('a');
  link.download = (currentSession().history.present.name.trim() || 'plotsnap') + extension;
  link.href = URL.createObjectURL(new Blob([bytes], { type }));
  link.click();
  // Some browsers only start to read the blob once the user has picked a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
