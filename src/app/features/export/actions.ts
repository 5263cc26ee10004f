import { countRows, type Table } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { csvText } from '../../../formats/csv.ts';
import type { Exported } from '../../../formats/export/exported.ts';
import { EXPORT_FORMATS, type ExportFormatName } from '../../../formats/export/formats.ts';
import { exportSheet } from '../../../formats/export/table-forms.ts';
import { download } from '../../store/download.ts';
import { currentSession } from '../../store/editor.ts';
import { complain, inform, messageOf, offer } from '../../store/notices.ts';
import { pendingEdits } from '../../store/pending.ts';
import { exportOptionsFor, usePreferences } from '../../store/preferences.ts';
import { tablesInScope, unsetCautions, withValues } from './coverage.ts';

/** Why there is nothing to export, if so. */
export function exportObstacle(tables: readonly Table[]): string | undefined {
  const filled = tables.filter(countRows);
  const unset = (filled.length ? filled : tables).find(({ calibration }) => !calibration);
  if (unset)
    return tables.length > 1 && filled.length
      ? `Set “${unset.axes.name}” of “${unset.figureName}” first.`
      : 'Set the axes first.';
  return filled.length ? undefined : 'There are no points yet.';
}

const pictureOf: Exported['pictureOf'] = async (...figure) => (await import('./export-picture.ts')).pngOf(...figure);

const couldNotExport = (error: unknown) => complain(`Could not export. ${messageOf(error)}`);

function exportNow(name?: ExportFormatName) {
  const session = currentSession();
  const project = session.history.present;
  const options = exportOptionsFor(usePreferences.getState(), project.figures.length);
  const all = tablesInScope(session, options.scope);
  // Measurements need no axes.
  const [tables, unset] = name === 'measurements' ? [all, []] : [withValues(all), unsetCautions(all)];
  return { exported: { project, tables, pictureOf }, options, unset };
}

/** `suffix` goes between the project's name and the extension. */
export async function downloadExport(name: ExportFormatName, suffix = ''): Promise<void> {
  await pendingEdits();
  const format = EXPORT_FORMATS[name];
  try {
    const { exported, options, unset } = exportNow(name);
    download(await format.write(exported, options), suffix + format.extension, format.mediaType);
    const omissions = [...unset, ...(format.omissions?.(exported, options) ?? [])];
    if (omissions.length) offer(`Exported. ${omissions.join(' ')}`, undefined);
  } catch (error) {
    couldNotExport(error);
  }
}

export const exportPicture = () =>
  import('./export-picture.ts').then(({ downloadPicture }) => downloadPicture()).catch(couldNotExport);

/** Always with tabs, the one separator that spreadsheets split on pasting. */
export async function copyTable(): Promise<void> {
  await pendingEdits();
  const { exported, options, unset } = exportNow();
  const sheet = exportSheet(exported, options);
  try {
    await navigator.clipboard.writeText(csvText(sheet, { ...options, separator: '\t' }));
    const copied = `Copied ${counted(sheet.length - 1, 'row')}, ready to paste into a spreadsheet.`;
    if (unset.length) offer([copied, ...unset].join(' '), undefined);
    else inform(copied);
  } catch (error) {
    complain(`The browser did not allow copying (${messageOf(error)}). Export the CSV instead.`);
  }
}
