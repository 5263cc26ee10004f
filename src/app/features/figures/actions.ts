// Adding and deleting figures, and reusing their axes.
import type { Figure } from '../../../core/project/document.ts';
import { removeFigure, reuseAxes } from '../../../core/project/edits/figures.ts';
import { isMarked, marksOf } from '../../../core/axes/marks.ts';
import { sourceOf } from '../../picture/pictures.ts';
import { applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { complain, inform, messageOf } from '../../store/notices.ts';
import { isOnImage } from '../../ui/view.ts';

/** Whether it has axes whose marks would all lie on another figure. */
export const hasMarksWithin = ({ axes }: Figure, other: Figure) =>
  axes.some((each) => isMarked(each) && marksOf(each).every((mark) => isOnImage(mark, other)));

export function addFromSameFile(): void {
  const { history, figure } = currentSession();
  import('../projects/open-file.ts')
    .then(({ addPartOf }) => addPartOf(sourceOf(history.present, figure)))
    .catch((error: unknown) => complain(`Could not add the figure. ${messageOf(error)}`));
}

export function deleteFigure({ id, name }: Figure): void {
  applyEdit(removeFigure(id), { also: NOTHING_SELECTED });
  inform(`Deleted “${name}”. Undo brings it back.`);
}

export function reuseAxesOf(other: Figure): void {
  applyEdit(reuseAxes(currentSession().figure.id, other), { also: { ...NOTHING_SELECTED, tool: 'select' } });
  inform(`The marks lie where they did on “${other.name}”. Check that the grid meets this chart’s ticks.`);
}
