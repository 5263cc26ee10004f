// What each key does, by where the focus is. Keys that move or delete things act only from the figure.
import { create } from 'zustand';
import { ARROWS, focusFigure, steerCrosshair, STEP, toggleCrosshair } from '../canvas/crosshair.ts';
import { currentTool, toolButtons } from '../canvas/tools.ts';
import { choiceAction, goToQueue, itemAction } from '../features/checking/keys.ts';
import { downloadProject } from '../features/projects/save-project.ts';
import { startSeries } from '../features/series/actions.ts';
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
import { isTyping } from '../ui/event-target.ts';
import { focusOf, jumpTo, type Focus } from './focus.ts';

type Action = () => void;

export const useShortcutList = create(() => ({ isOpen: false }));

/** From anywhere but a field. */
const PLAIN_KEYS: Partial<Record<string, Action>> = {
  k: toggleCrosshair,
  l: toggleLeftOver,
  q: goToQueue,
  f: () => fitView(),
  n: startSeries,
  x: () => jumpTo('X'),
  '+': () => zoomView(ZOOM_STEP),
  '=': () => zoomView(ZOOM_STEP),
  '-': () => zoomView(1 / ZOOM_STEP),
  escape() {
    clearSelection();
    chooseTool('select');
    focusFigure();
  },
};

const DELETING_KEYS = ['Delete', 'Backspace'];

export function listenForKeys(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || document.querySelector('dialog[open]')) return;
    if (event.key === '?' && !isTyping(event.target)) useShortcutList.setState({ isOpen: true });
    if (!useEditor.getState().session) return;
    if (steerCrosshair(event) || pressKey(event, focusOf(event.target))) event.preventDefault();
  });
  window.addEventListener('keyup', ({ key, target }) => {
    if (key.startsWith('Arrow') && !isTyping(target)) finishGesture();
  });
}

/** True where the key did something. */
export function pressKey(press: KeyboardEvent, focus: Focus): boolean {
  if (press.altKey) return false;
  const isCommand = press.ctrlKey || press.metaKey;
  if (!isCommand && reachesTool(press, focus) && currentTool().key?.(press)) return true;
  const action = isCommand ? commandFor(press, focus) : (queueAction(press, focus) ?? actionFor(press, focus));
  action?.();
  return action !== undefined;
}

const isInField = ({ place }: Focus) => place === 'field' || place === 'draft';

function reachesTool({ key }: KeyboardEvent, focus: Focus): boolean {
  if (key === 'Enter') return focus.place === 'figure' && focus.keeps !== 'enter';
  return DELETING_KEYS.includes(key) ? focus.place === 'figure' : !isInField(focus);
}

/** After a click on the figure, the review goes on from there. */
const queueAction = (press: KeyboardEvent, { place, keeps }: Focus) =>
  place === 'figure' && !keeps ? (itemAction(press) ?? choiceAction(press)) : undefined;

function commandFor({ key: typed, shiftKey }: KeyboardEvent, focus: Focus): Action | undefined {
  const key = typed.toLowerCase();
  if (key === 's') return downloadProject;
  if (key === 'e') return () => jumpTo('Control+E');
  if (key === 'a' && !isInField(focus)) return selectAll;
  if (focus.place === 'draft') return undefined;
  if (key === 'z') return shiftKey ? redoEdit : undoEdit;
  return key === 'y' ? redoEdit : undefined;
}

/** The keys that follow are meant for the selection. */
function selectAll(): void {
  selectPoints(visiblePoints());
  if (!document.activeElement?.matches('[role=grid]')) focusFigure();
}

function actionFor({ key, shiftKey }: KeyboardEvent, focus: Focus): Action | undefined {
  if (isInField(focus)) return key === 'Escape' ? focusFigure : undefined;
  const button = toolButtons().find((each) => each.key.toLowerCase() === key.toLowerCase());
  if (button) return () => chooseTool(button.tool);
  const arrow = ARROWS[key];
  if (!arrow && !DELETING_KEYS.includes(key)) return PLAIN_KEYS[key.toLowerCase()];
  if (focus.place !== 'figure') return undefined;
  if (!arrow) return deleteSelection;
  const step = shiftKey ? STEP.fine : STEP.plain;
  return focus.keeps === 'arrows'
    ? undefined
    : () => moveSelection({ px: arrow.px * step, py: arrow.py * step }, 'nudge');
}
