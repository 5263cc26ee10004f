// Known data laid over the figure, from files and from pasted cells.
import { range, sum } from 'd3-array';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Series } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { addSeries } from '../../../core/project/edits/series.ts';
import { counted } from '../../../core/text/format-number.ts';
import { shortened } from '../../../core/text/parsed.ts';
import { FileError } from '../../../formats/file-error.ts';
import { placedSeries } from '../../../formats/known-series.ts';
import type { TextTable } from '../../../formats/table/read.ts';
import { ROLES } from '../../../formats/table/roles.ts';
import { seriesInTable } from '../../../formats/table/series.ts';
import { applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { withTextOf } from '../../store/file-text.ts';
import { complain, inform } from '../../store/notices.ts';
import { isOnImage } from '../../ui/view.ts';
import { previewTable } from '../import/request.ts';

function prepareSeries(read: TextTable, fallbackName: string) {
  const { table, figure } = currentSession();
  const { axes, calibration } = table;
  if (!calibration) throw new FileError('Set the axes first, so that the values have a place on the figure.');
  const known = seriesInTable(read, axes, calibration);
  const added: Series[] = [];
  for (const { name, points } of known) {
    const blank = createSeries(axes.id, [...figure.series, ...added]);
    const own = name || (known.length > 1 ? `${fallbackName} ${added.length + 1}` : fallbackName);
    added.push(placedSeries({ ...blank, name: own }, points, axes, calibration));
  }
  const outside = sum(
    added,
    ({ points }) => range(points.size()).filter((k) => !isOnImage(vertexOf(points, k), figure)).length,
  );
  const count = sum(added, ({ points }) => points.size());
  if (!count) throw new FileError('It has no values that these axes can show.');
  const unplaced = sum(known, ({ points }) => points.length) - count;
  const { elsewhere, rows, roles } = read;
  const isOnePair = roles.filter((role) => role === 'x' || role === 'y').length === 2;
  const incomplete = isOnePair && elsewhere?.of !== 'column' ? rows.length - count - unplaced : 0;
  const what = `${counted(count, 'point')} in ${added.length} series`;
  const remarks = [
    outside ? ` Beyond the image: ${outside}.` : '',
    unplaced ? ` Left out, as the axes cannot show them: ${unplaced}.` : '',
    incomplete ? ` Left out, for lack of an X or a Y: ${counted(incomplete, 'row')}.` : '',
    elsewhere ? ` Left out, as they belong to other figures or axes: ${counted(elsewhere.count, elsewhere.of)}.` : '',
  ].join('');
  return {
    summary: `${what}: ${shortened(added.map(({ name }) => name).join(', '), 80)}.${remarks}`,
    take(): void {
      applyEdit(together('import series', ...added.map(addSeries)), {
        also: { ...NOTHING_SELECTED, activeSeriesId: added[0].id },
      });
      (unplaced ? complain : inform)(`Imported ${what}.${remarks}`);
    },
  };
}

const preview = (title: string, text: string, name: string) =>
  previewTable({ title, text, roles: ROLES, prepare: (table) => prepareSeries(table, name) });

export const importSeriesFile = (file: File) =>
  withTextOf(file, (text) => preview(`Import “${file.name}”`, text, file.name.replace(/\.\w+$/, '')));

export const importPasted = (text: string) => preview('Import the pasted cells', text, 'Pasted');
