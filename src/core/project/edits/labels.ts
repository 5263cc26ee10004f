import { editSeries, type Edit } from './edit.ts';

/** An empty label takes the point's own away, so that a bar goes by its category again. */
export function setPointLabel(seriesId: string, index: number, text: string): Edit {
  return editSeries('change label', seriesId, (series) => {
    const details = new Map(series.details);
    const own = { ...details.get(index), label: text || undefined };
    if (Object.values(own).some(Boolean)) details.set(index, own);
    else details.delete(index);
    return { ...series, details };
  });
}
