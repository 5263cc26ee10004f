// Adding and deleting the axes of a figure.
import { blankAxes, secondYAxes } from '../../../core/axes/create-axes.ts';
import type { Axes } from '../../../core/project/document.ts';
import { removeAxes } from '../../../core/project/edits/figures.ts';
import { applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { takeUpNewAxes } from '../../store/panels.ts';
import { startPlacingMarks } from './marks.ts';

export const addPanel = () => takeUpNewAxes((name) => blankAxes(name), { tool: 'select' });

export function addSecondY(): void {
  takeUpNewAxes((name) => secondYAxes(currentSession().table.axes, name), { tool: 'select' });
  startPlacingMarks();
}

export function deleteAxes({ id, name }: Axes): void {
  applyEdit(removeAxes(id), { also: NOTHING_SELECTED });
  inform(`Deleted “${name}” and its series. Undo brings them back.`);
}
