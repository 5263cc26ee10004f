// A band stays where it is when its curve is redrawn, or swapped with another. Its limits are then another line's.
import { counted } from '../../../text/format-number.ts';
import { quoted } from '../../../text/parsed.ts';
import type { SeriesTable, Table } from '../../table/contents.ts';

/** A caution, or none. A band may narrow to its line, so the width of a line is allowed for. */
export function outsideItsBand({ series, rows }: SeriesTable, { grain }: Table): readonly string[] {
  if (!series.band || series.band.isAlone) return [];
  const { length } = rows.filter(
    ({ y, yLow = y, yHigh = y, pixelSize }) => Math.max(yLow - y, y - yHigh) > 2 * grain * pixelSize.y,
  );
  if (!length) return [];
  return [
    `${quoted(series.name)} lies outside its band at ${counted(length, 'point')}. The band may be another curve’s.`,
  ];
}
