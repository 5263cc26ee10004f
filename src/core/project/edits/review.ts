// A person's word on what the review queue holds.
import { acceptedWords, type Caution } from '../cautions/cautions.ts';
import type { Axes, Series } from '../document.ts';
import type { FailedFile, FigureDoubt, SeriesReview } from '../review/parts.ts';
import { editFigures, editSeries, holds, type Edit } from './edit.ts';

export const setChecked = (seriesId: string, isChecked: boolean): Edit =>
  editSeries(isChecked ? 'mark as checked' : 'mark as unchecked', seriesId, (series) => ({
    ...series,
    isChecked: isChecked || undefined,
  }));

/** Another series on its axes that has the name has it by mistake, and takes this one's in exchange. */
export const nameSeries = (series: Series, name: string): Edit =>
  editFigures(
    'name series',
    (figure) => holds(figure.series, series.id),
    (figure) => ({
      ...figure,
      series: figure.series.map((each) => {
        if (each.id === series.id) return { ...each, name };
        return each.axesId === series.axesId && each.name === name ? { ...each, name: series.name } : each;
      }),
    }),
  );

export function acceptCaution(caution: Caution, axes: Axes): Edit {
  const accept = <Owner extends Pick<SeriesReview, 'acceptedCautions'>>(owner: Owner): Owner => ({
    ...owner,
    acceptedCautions: [...(owner.acceptedCautions ?? []), acceptedWords(caution, axes)],
  });
  return caution.series
    ? editSeries('accept caution', caution.series.id, accept)
    : editFigures('accept caution', (figure) => holds(figure.axes, axes.id), accept);
}

export const dismissFigureDoubt = (figureId: string, doubt: FigureDoubt): Edit =>
  editFigures(
    'dismiss doubt',
    ({ id }) => id === figureId,
    (figure) => ({ ...figure, doubts: figure.doubts?.filter((each) => each !== doubt) }),
  );

export const addFailedFiles = (failed: readonly FailedFile[] = []): Edit => ({
  name: 'note failed files',
  apply: (project) =>
    failed.length ? { ...project, failedFiles: [...(project.failedFiles ?? []), ...failed] } : project,
});

export const dismissFailedFile = (failed: FailedFile): Edit => ({
  name: 'dismiss failed file',
  apply: (project) => ({ ...project, failedFiles: project.failedFiles?.filter((each) => each !== failed) }),
});
