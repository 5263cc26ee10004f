// The keys of a spreadsheet, in a table of text boxes. Each box has its row and column in `data-cell`; titles are row -1.
import type { KeyboardEvent } from 'react';
import { redoEdit, undoEdit } from '../../store/editor.ts';

export function focusCell(row: number, column: number): void {
  const cell = document.querySelector<HTMLInputElement>(`.column-grid [data-cell="${row} ${column}"]`);
  cell?.focus();
  cell?.select();
}

/** Left and right leave a box only from the end of its text, or while all of that is selected. */
function stepFor({ key, shiftKey }: KeyboardEvent, { selectionStart, selectionEnd, value }: HTMLInputElement) {
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return undefined;
  if (key === 'ArrowUp' || key === 'ArrowDown') return [key === 'ArrowUp' ? -1 : 1, 0];
  const [isAtStart, isAtEnd] = [selectionStart === 0, selectionEnd === value.length];
  if (selectionStart !== selectionEnd && !(isAtStart && isAtEnd)) return undefined;
  if (key === 'ArrowLeft' && isAtStart) return [0, -1];
  return key === 'ArrowRight' && isAtEnd ? [0, 1] : undefined;
}

export function steerGrid(event: KeyboardEvent): void {
  const { target, ctrlKey, metaKey, shiftKey } = event;
  if (event.defaultPrevented || event.nativeEvent.isComposing || !(target instanceof HTMLInputElement)) return;
  const key = event.key.toLowerCase();
  if (ctrlKey || metaKey) {
    // The app's shortcuts rest while a dialog is open.
    if ((key !== 'z' && key !== 'y') || target.dataset.isDraft) return;
    event.preventDefault();
    (key === 'y' || shiftKey ? redoEdit : undoEdit)();
    return;
  }
  const step = stepFor(event, target);
  if (!step) return;
  event.preventDefault();
  const [row, column] = (target.dataset.cell ?? '').split(' ').map(Number);
  focusCell(row + step[0], column + step[1]);
}
