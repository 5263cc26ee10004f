import { create } from 'zustand';
import { ARROWS, steerCrosshair, STEP, toggleCrosshair } from '../canvas/crosshair.ts';
import { currentTool, toolButtons } from '../canvas/tools.ts';
import { downloadProject } from '../features/projects/save-project.ts';
import { finishGesture, redoEdit, undoEdit, useEditor } from '../store/editor.ts';
import {
  chooseTool,
  clearSelection,
  deleteSelection,
  moveSelection,
  selectPoints,
  visiblePoints,
} from '../store/selection.ts';
import { toggleLeftOver } from '../store/spotlight.ts';
import { fitView, ZOOM_STEP, zoomView } from '../store/viewport.ts';
import { isTyping, matches } from '../ui/event-target.ts';

export const useShortcutList = create(() => ({ isOpen: false }));

const PLAIN_KEYS: Partial<Record<string, () => void>> = {
  k: toggleCrosshair,
  l: toggleLeftOver,
  f: () => fitView(),
  '+': () => zoomView(ZOOM_STEP),
  '=': () => zoomView(ZOOM_STEP),
  '-': () => zoomView(1 / ZOOM_STEP),
  delete: deleteSelection,
  backspace: deleteSelection,
  escape() {
    clearSelection();
    chooseTool('select');
  },
};

export function listenForKeys(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || document.querySelector('dialog[open]')) return;
    if (event.key === '?' && !isTyping(event.target)) useShortcutList.setState({ isOpen: true });
    if (!useEditor.getState().session) return;
    if (steerCrosshair(event) || (!isTyping(event.target) && currentTool().key?.(event))) {
      event.preventDefault();
      return;
    }
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  window.addEventListener('keyup', ({ key, target }) => {
    if (key.startsWith('Arrow') && !isTyping(target)) finishGesture();
  });
}

function actionFor({
  key: typed,
  target,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): (() => void) | undefined {
  const key = typed.toLowerCase();
  if (altKey) return undefined;
  if (ctrlKey || metaKey) {
    if (key === 's') return downloadProject;
    if (key === 'a' && !isTyping(target)) return () => selectPoints(visiblePoints());
    // A field that edits the document shares its history; a draft keeps the browser's own.
    if (matches(target, '[data-draft]')) return undefined;
    if (key === 'z') return shiftKey ? redoEdit : undoEdit;
    return key === 'y' ? redoEdit : undefined;
  }
  if (isTyping(target)) return undefined;
  const arrow = ARROWS[typed];
  const button = toolButtons().find((each) => each.key.toLowerCase() === key);
  if (button) return () => chooseTool(button.tool);
  if (!arrow) return PLAIN_KEYS[key];
  if (matches(target, 'input[type=radio]')) return undefined;
  const step = shiftKey ? STEP.fine : STEP.plain;
  return () => moveSelection({ px: arrow.px * step, py: arrow.py * step }, 'nudge');
}
