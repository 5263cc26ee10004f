import type { Project } from './document.ts';
import type { Edit } from './edits/edit.ts';

interface Step {
  readonly name: string;
  /** The document on the far side of the step. */
  readonly project: Project;
}

export interface History {
  readonly present: Project;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The gesture that made the last step, while it may still go on. */
  readonly gesture?: string;
}

const MAX_UNDO_STEPS = 1000;

export const startHistory = (present: Project): History => ({ present, past: [], future: [] });

/** Edits in a row with one `gesture`, such as the moves of a drag or the keys of a word, undo as one step. */
export function record(history: History, edit: Edit, gesture?: string): History {
  const present = edit.apply(history.present);
  if (present === history.present) return history;
  const goesOn = gesture !== undefined && gesture === history.gesture;
  const past = goesOn ? history.past : [...history.past, { name: edit.name, project: history.present }];
  return { present, past: past.slice(-MAX_UNDO_STEPS), future: [], gesture };
}

export const endGesture = (history: History): History => ({ ...history, gesture: undefined });

export function undo(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { name: step.name, project: history.present }];
  return { present: step.project, past: history.past.slice(0, -1), future };
}

export function redo(history: History): History {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = [...history.past, { name: step.name, project: history.present }];
  return { present: step.project, past, future: history.future.slice(0, -1) };
}
