// The values of a point that are compared, and how a point is given others.
import { mean } from 'd3-array';
import type { ImagePoint } from '../../geometry/points.ts';
import { formatSignificant } from '../../text/format-number.ts';
import { END_NAMES, type AxisName } from '../document.ts';
import { editSeries, together, type Edit } from '../edits/edit.ts';
import { setEnds } from '../edits/ends.ts';
import { movePoints } from '../edits/points.ts';
import { setTypedValue } from '../edits/typed.ts';
import { valueAxisOf } from '../table/spread-rows.ts';
import type { Row } from '../table/table.ts';
import { valueInWords } from './difference.ts';
import type { Extracted } from './sides.ts';

export const FIELDS = ['y', 'x', ...END_NAMES, 'z', 'n'] as const;
export type Field = (typeof FIELDS)[number];

export const FIELD_NAMES: Readonly<Record<Field, string>> = {
  y: 'Y',
  x: 'X',
  xLow: 'the low end in X',
  xHigh: 'the high end in X',
  yLow: 'the lower end of the error bar',
  yHigh: 'the upper end of the error bar',
  base: 'the base',
  q1: 'the lower quartile',
  q3: 'the upper quartile',
  z: 'Z',
  n: 'n',
};

export const valueOf = (row: Row, field: Field) => (field === 'base' ? row.bar?.base : row[field]);

export function axisOfField(row: Row, field: Field): AxisName | undefined {
  if (field === 'z' || field === 'n') return undefined;
  return field.startsWith('x') ? 'x' : field.startsWith('y') ? 'y' : valueAxisOf(row);
}

export function fieldInWords(row: Row, field: Field): string {
  const [name, value] = [axisOfField(row, field), valueOf(row, field)];
  if (value === undefined) return 'missing';
  if (!name) return formatSignificant(value, 6);
  return name === field ? valueInWords(row, name) : row.notations[name].measured(value, row.pixelSize[name]);
}

/**
 * Gives these fields of a point the mean of their values in `sources`, by moving it. A value that was typed, or that no
 * pixel would give, is typed over.
 */
export function setValues(
  { series, table, side }: Extracted,
  row: Row,
  fields: readonly Field[],
  sources: readonly Row[],
): Edit {
  const wanted = (field: Field) => mean(sources, (source) => valueOf(source, field));
  const measured = table.read(row.pixel, false);
  const pixelAt = (changes: Partial<Record<AxisName, number>>): ImagePoint | undefined => {
    const pixel = table.calibration?.toPixel({ x: measured.x, y: measured.y, ...changes });
    return pixel && Number.isFinite(pixel.px + pixel.py) ? pixel : undefined;
  };
  const centre = Object.fromEntries(
    fields.filter((field) => field === 'x' || field === 'y').map((name) => [name, wanted(name)]),
  );
  const to = pixelAt(centre) ?? row.pixel;

  const stored = series.details.get(row.index);
  const ends = END_NAMES.map((end) => {
    const name = axisOfField(sources.find((source) => valueOf(source, end) !== undefined) ?? row, end) ?? 'y';
    const value = fields.includes(end) ? wanted(end) : valueOf(row.measured ?? row, end);
    return [end, value === undefined ? undefined : (pixelAt({ ...centre, [name]: value }) ?? stored?.[end])] as const;
  });

  const typed = fields.flatMap((field) => {
    if (field === 'base' || field === 'n') return [];
    const [name, value] = [axisOfField(row, field), wanted(field)];
    const isMoved = name !== undefined && pixelAt({ ...centre, [name]: value }) !== undefined;
    const snapsAway = field === 'x' && series.snaps && table.read(to, true).snapped && table.read(to, true).x !== value;
    const isTyped = !isMoved || snapsAway || sources.every((source) => source.typed?.[field] !== undefined);
    return setTypedValue(series.id, row, field, isTyped ? value : undefined);
  });
  const size = editSeries('', series.id, (own) => ({
    ...own,
    details: new Map(own.details).set(row.index, { ...own.details.get(row.index), n: wanted('n') }),
  }));
  return side.edit(
    together(
      '',
      movePoints(new Map([[series.id, new Set([row.index])]]), { px: to.px - row.pixel.px, py: to.py - row.pixel.py }),
      setEnds(series.id, row.index, Object.fromEntries(ends)),
      ...typed,
      ...(fields.includes('n') ? [size] : []),
    ),
  );
}
