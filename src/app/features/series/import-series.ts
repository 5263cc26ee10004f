// Known data laid over the figure, from files and from pasted cells.
import { AffineCoordinateSequence } from '../../../core/geometry/affine-coordinate-sequence.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Series } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { addSeries } from '../../../core/project/edits/series.ts';
import { counted } from '../../../core/text/format-number.ts';
import { FileError } from '../../../formats/file-error.ts';
import { seriesInTable } from '../../../formats/table-series.ts';
import { readTableText } from '../../../formats/table-text.ts';
import { applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { importText } from '../../store/import-text.ts';
import { complain, inform, messageOf } from '../../store/notices.ts';
import { isOnImage } from '../../ui/view.ts';

/** Throws a FileError that names the cause. */
function importSeries(text: string, fallbackName: string): void {
  const { table, figure } = currentSession();
  const { axes, calibration } = table;
  if (!calibration) throw new FileError('Set the axes first, so that the values have a place on the figure.');
  const added: Series[] = [];
  const counts = { all: 0, unplaced: 0, outside: 0 };
  for (const { name, points } of seriesInTable(readTableText(text), axes, calibration)) {
    const pixels = points.map((point) => calibration.toPixel(point)).filter(({ px, py }) => Number.isFinite(px + py));
    counts.all += pixels.length;
    counts.unplaced += points.length - pixels.length;
    counts.outside += pixels.filter((pixel) => !isOnImage(pixel, figure)).length;
    const blank = createSeries(axes.id, [...figure.series, ...added]);
    added.push({
      ...blank,
      name: name || fallbackName,
      snaps: false,
      points: new AffineCoordinateSequence(pixels.flatMap(({ px, py }) => [px, py])),
    });
  }
  if (!counts.all) throw new FileError('It has no values that these axes can show.');
  applyEdit(together('import series', ...added.map(addSeries)), {
    also: { ...NOTHING_SELECTED, activeSeriesId: added[0].id },
  });
  const remarks = [
    counts.outside && `Beyond the image: ${counts.outside}.`,
    counts.unplaced && `Left out, as the axes cannot show them: ${counts.unplaced}.`,
  ].filter(Boolean);
  (counts.unplaced ? complain : inform)(
    [`Imported ${counted(counts.all, 'point')} in ${added.length} series.`, ...remarks].join(' '),
  );
}

export const importSeriesFile = (file: File) =>
  importText(file, (text) => importSeries(text, file.name.replace(/\.\w+$/, '')));

export function importPasted(text: string): void {
  try {
    importSeries(text, 'Pasted');
  } catch (error) {
    complain(`Could not import the pasted cells. ${messageOf(error)}`);
  }
}
