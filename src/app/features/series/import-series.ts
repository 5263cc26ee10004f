// Known data laid over the figure, from files and from pasted cells.
import { sum } from 'd3-array';
import type { Calibration } from '../../../core/axes/calibration.ts';
import { AffineCoordinateSequence } from '../../../core/geometry/affine-coordinate-sequence.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { createSeries } from '../../../core/project/create.ts';
import { ERROR_BAR_ENDS, type PointDetails, type Series } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { addSeries } from '../../../core/project/edits/series.ts';
import { counted } from '../../../core/text/format-number.ts';
import { shortened } from '../../../core/text/parsed.ts';
import { FileError } from '../../../formats/file-error.ts';
import type { TextTable } from '../../../formats/table/read.ts';
import { ROLES } from '../../../formats/table/roles.ts';
import { seriesInTable, type KnownPoint } from '../../../formats/table/series.ts';
import { applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { withTextOf } from '../../store/file-text.ts';
import { complain, inform } from '../../store/notices.ts';
import { isOnImage } from '../../ui/view.ts';
import { previewTable } from '../import/request.ts';

const isPlaced = ({ px, py }: ImagePoint) => Number.isFinite(px + py);

function detailsOf(point: KnownPoint, calibration: Calibration): PointDetails {
  const ends = ERROR_BAR_ENDS.map(
    (end) => [end, calibration.toPixel({ ...point, [end[0]]: point[end] ?? NaN })] as const,
  );
  return { ...Object.fromEntries(ends.filter(([, at]) => isPlaced(at))), ...(point.label && { label: point.label }) };
}

function prepareSeries(read: TextTable, fallbackName: string) {
  const { table, figure } = currentSession();
  const { axes, calibration } = table;
  if (!calibration) throw new FileError('Set the axes first, so that the values have a place on the figure.');
  const known = seriesInTable(read, axes, calibration);
  const added: Series[] = [];
  let outside = 0;
  for (const { name, points } of known) {
    const placed = points.map((point) => ({ point, at: calibration.toPixel(point) })).filter(({ at }) => isPlaced(at));
    const pixels = placed.map(({ at }) => at);
    const details = placed.map(({ point }, k) => [k, detailsOf(point, calibration)] as const);
    outside += pixels.filter((pixel) => !isOnImage(pixel, figure)).length;
    added.push({
      ...createSeries(axes.id, [...figure.series, ...added]),
      name: name || (known.length > 1 ? `${fallbackName} ${added.length + 1}` : fallbackName),
      snaps: false,
      points: new AffineCoordinateSequence(pixels.flatMap(({ px, py }) => [px, py])),
      details: new Map(details.filter(([, own]) => Object.keys(own).length)),
    });
  }
  const count = sum(added, ({ points }) => points.size());
  if (!count) throw new FileError('It has no values that these axes can show.');
  const unplaced = sum(known, ({ points }) => points.length) - count;
  const what = `${counted(count, 'point')} in ${added.length} series`;
  const remarks = [
    outside ? ` Beyond the image: ${outside}.` : '',
    unplaced ? ` Left out, as the axes cannot show them: ${unplaced}.` : '',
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
