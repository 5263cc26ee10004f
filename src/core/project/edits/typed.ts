// Values typed over the measured ones.
import { isSameCrossing } from '../series/curve/curve-rows.ts';
import type { Series, TypedValues, ValueField } from '../document.ts';
import type { Row } from '../table/axes-reader.ts';
import { editSeries, type Edit } from './edit.ts';

/** Without a value, the measured one counts again. */
export function setTypedValue(
  seriesId: string,
  { index, crossing }: Pick<Row, 'index' | 'crossing'>,
  field: ValueField,
  value?: number,
): Edit {
  const changed = (before?: TypedValues) => definedPart<TypedValues>({ ...before, [field]: value });
  return editSeries(value === undefined ? 'restore measured value' : 'type value', seriesId, (series) => {
    if (!crossing) return withTypedAt(series, index, changed(series.details.get(index)?.typed));
    const { typedCrossings = [] } = series;
    const own = typedCrossings.find((each) => isSameCrossing(each, crossing));
    const typed = changed(own?.typed);
    const all = [...typedCrossings.filter((each) => each !== own), ...(typed ? [{ ...crossing, typed }] : [])];
    return { ...series, typedCrossings: all.length ? all : undefined };
  });
}

function withTypedAt(series: Series, index: number, typed?: TypedValues): Series {
  const details = new Map(series.details);
  const own = definedPart({ ...details.get(index), typed });
  if (own) details.set(index, own);
  else details.delete(index);
  return { ...series, details };
}

/** Undefined where nothing is left. */
function definedPart<Fields extends object>(fields: Fields): Fields | undefined {
  const kept = Object.entries(fields).filter(([, value]) => value !== undefined);
  return kept.length ? (Object.fromEntries(kept) as Fields) : undefined;
}
