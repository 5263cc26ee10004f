// Adding, reusing and deleting figures and their axes.
import { blankAxes, secondYAxes } from '../../core/axes/create-axes.ts';
import { unusedName } from '../../core/project/create.ts';
import { MARK_GROUPS, marksIn, type Axes, type Figure } from '../../core/project/document.ts';
import { addAxes, removeAxes, removeFigure, reuseAxes } from '../../core/project/edits/figures.ts';
import { startPlacingMarks } from '../actions/marks.ts';
import { applyEdit, currentSession, NOTHING_SELECTED } from '../store/editor.ts';
import { complain, inform, messageOf } from '../store/notices.ts';
import { sourceOf } from './pictures.ts';

export const isMarked = (axes: Axes) => MARK_GROUPS.some((group) => marksIn(axes, group).length > 0);

export const hasMarks = ({ axes }: Figure) => axes.some(isMarked);

export function addFromSameFile(): void {
  const { history, figure } = currentSession();
  import('./open-file.ts')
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

export function takeUpNewAxes(make: (name: string) => Axes): void {
  const { figure } = currentSession();
  const axes = make(unusedName('Axes', figure.axes));
  applyEdit(addAxes(figure.id, [axes]), { axesId: axes.id, also: { ...NOTHING_SELECTED, tool: 'select' } });
}

export const addPanel = () => takeUpNewAxes((name) => blankAxes(name));

export function addSecondY(): void {
  takeUpNewAxes((name) => secondYAxes(currentSession().table.axes, name));
  startPlacingMarks();
}

export function deleteAxes({ id, name }: Axes): void {
  applyEdit(removeAxes(id), { also: NOTHING_SELECTED });
  inform(`Deleted “${name}” and its series. Undo brings them back.`);
}
