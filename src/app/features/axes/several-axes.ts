// Adding and deleting the axes of a figure.
import { blankAxes, secondYAxes } from '../../../core/axes/create-axes.ts';
import { unusedName } from '../../../core/project/create.ts';
import type { Axes } from '../../../core/project/document.ts';
import { addAxes, removeAxes } from '../../../core/project/edits/figures.ts';
import { applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { startPlacingMarks } from './marks.ts';

function takeUpNewAxes(make: (name: string) => Axes): void {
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
