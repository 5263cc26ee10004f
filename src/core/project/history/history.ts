// Undo and redo. Documents share what an edit leaves alone. Within a long series that changed, only the nearest step
// on either side holds all the points: each step beyond it holds a patch against the one before.
import { LIMITS } from '../../limits.ts';
import { allSeries, countPoints, withEachSeries } from '../series/all-series.ts';
import type { Project } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { NO_POINTS, patchBetween, patched, type PointPatch } from './point-patch.ts';

interface Step {
  readonly name: string;
  /** The document on the far side of the step, without the points of the series in `patches`. */
  readonly project: Project;
  /** By series id. */
  readonly patches?: ReadonlyMap<string, PointPatch>;
}

export interface History {
  readonly present: Project;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The gesture that made the last step, while it may still go on. */
  readonly gesture?: string;
}

const MAX_UNDO_STEPS = 1000;
/** A shorter series is no larger than its patch. */
const PATCHED_FROM_POINTS = 100;

export const startHistory = (present: Project): History => ({ present, past: [], future: [] });

/**
 * Edits in a row with one `gesture`, such as the moves of a drag or the keys of a word, undo as one step.
 * Throws for an edit that takes the project past a limit, because its file would not open again.
 */
export function record(history: History, edit: Edit, gesture?: string): History {
  const present = edit.apply(history.present);
  if (present === history.present) return history;
  checkLimits(present, history.present);
  const goesOn = gesture !== undefined && gesture === history.gesture;
  const past = goesOn ? history.past : pushed(history.past, edit.name, history.present).slice(-MAX_UNDO_STEPS);
  return { present, past, future: [], gesture };
}

/** Corrects an earlier edit, with no step of its own: in the present, and in each step back that `edit` changes too. */
export function amend(history: History, edit: Edit): History {
  const present = edit.apply(history.present);
  if (present === history.present || history.future.length) return history;
  const step = history.past.at(-1);
  if (!step) return { ...history, present };
  const before = amend({ present: step.project, past: popped(history.past), future: [] }, edit);
  return { ...history, present, past: pushed(before.past, step.name, before.present) };
}

export const endGesture = (history: History): History => ({ ...history, gesture: undefined });

export function undo(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = pushed(history.future, step.name, history.present);
  return { present: step.project, past: popped(history.past), future };
}

export function redo(history: History): History {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = pushed(history.past, step.name, history.present);
  return { present: step.project, past, future: popped(history.future) };
}

function pushed(steps: readonly Step[], name: string, project: Project): Step[] {
  return [...steps.slice(0, -1), ...steps.slice(-1).map((step) => packed(step, project)), { name, project }];
}

function popped(steps: readonly Step[]): Step[] {
  const { project } = steps[steps.length - 1];
  return [...steps.slice(0, -2), ...steps.slice(-2, -1).map((step) => unpacked(step, project))];
}

/** Unchanged long series are patched too: kept whole, they would hold on to points that a nearer step lets go. */
function packed({ name, project }: Step, nearer: Project): Step {
  const bases = seriesById(nearer);
  const patches = new Map<string, PointPatch>();
  const emptied = withEachSeries(project, (series) => {
    const base = bases.get(series.id);
    if (!base || series.points.size() < PATCHED_FROM_POINTS) return series;
    patches.set(series.id, patchBetween(base, series));
    return { ...series, ...NO_POINTS };
  });
  return patches.size ? { name, project: emptied, patches } : { name, project };
}

function unpacked({ name, project, patches }: Step, nearer: Project): Step {
  if (!patches) return { name, project };
  const bases = seriesById(nearer);
  const filled = withEachSeries(project, (series) => {
    const [base, patch] = [bases.get(series.id), patches.get(series.id)];
    return base && patch ? { ...series, ...patched(base, patch) } : series;
  });
  return { name, project: filled };
}

const seriesById = (project: Project) => new Map(allSeries(project).map((series) => [series.id, series]));

function checkLimits(project: Project, before: Project): void {
  if (countPoints(project) > LIMITS.points) {
    throw new RangeError(`A project holds up to ${LIMITS.points.toLocaleString('en')} points.`);
  }
  const bytes = project.sources.reduce((sum, source) => sum + source.bytes.length, 0);
  if (bytes > LIMITS.sourceBytes && project.sources.length > before.sources.length) {
    throw new RangeError(`The files of one project can have up to ${LIMITS.sourceBytes / 1e6} MB together.`);
  }
}
