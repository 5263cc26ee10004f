// The open project, and what the user is doing with it.
import { create } from 'zustand';
import { allOf, cautionsByStep, type Cautions } from '../../core/project/cautions/cautions.ts';
import type { Axes, Figure, MarkGroup, PointSelection, Project } from '../../core/project/document.ts';
import { together, type Edit } from '../../core/project/edits/edit.ts';
import { keepShownScales } from '../../core/project/edits/shown-scales.ts';
import type { FoundAxes } from '../../core/project/finds/found.ts';
import {
  amend,
  endGesture,
  record,
  redo,
  startHistory,
  undo,
  type History,
} from '../../core/project/history/history.ts';
import { keepingStatuses } from '../../core/project/review/keep-statuses.ts';
import { keepingLabelCautions, noteLabelCautions } from '../../core/project/review/label-cautions.ts';
import { tableOf, type Table } from '../../core/project/table/table.ts';
import type { Picture } from '../picture/picture.ts';
import { sourceOf } from '../picture/pictures.ts';
import type { Slot } from '../storage/database.ts';
import { keepingColours } from './colour-bar.ts';

export type ToolName = 'calibrate' | 'extract' | 'add' | 'draw' | 'repair' | 'select' | 'measure' | 'crop' | 'pan';

export interface Session {
  readonly slot: Slot;
  readonly image: Picture;
  readonly history: History;
  readonly figure: Figure;
  /** Of the axes in hand. */
  readonly table: Table;
  /** One for each axes of the figure, `table` among them. */
  readonly tables: readonly Table[];
  /** By the id of their axes: those in hand, and all others that have points. */
  readonly cautionsOn: ReadonlyMap<string, Cautions>;
  readonly tool: ToolName;
  /** As read from the figure's labels, to check the axes against. */
  readonly plots?: readonly FoundAxes[];
  /** The group that gets the next mark once all have enough. */
  readonly extraMarkAxis?: MarkGroup;
  readonly activeSeriesId?: string;
  readonly selection: PointSelection;
  readonly selectedMarkId?: string;
}

export const NOTHING_SELECTED = { selection: new Map(), selectedMarkId: undefined } satisfies Partial<Session>;

export const useEditor = create<{ session?: Session }>(() => ({}));

/** For code that only runs while a project is open. */
export const currentSession = () => opened(useEditor.getState().session);

export const useSession = <T>(select: (session: Session) => T) => useEditor(({ session }) => select(opened(session)));

export function updateSession(changes: Partial<Session>): void {
  useEditor.setState({ session: { ...currentSession(), ...changes } });
}

/** Projects left lately, so that coming back finds their undo steps. Few, because each holds its image's bytes. */
let parked: readonly Pick<Session, 'slot' | 'history' | 'activeSeriesId'>[] = [];
const MOST_PARKED = 5;

export function startSession(project: Project, slot: Slot, image: Picture): void {
  park();
  const known = parked.find((each) => each.slot.id === slot.id && each.slot.revision === slot.revision);
  const derived = derive(known?.history ?? startHistory(project), known);
  useEditor.setState({ session: { ...NOTHING_SELECTED, ...derived, slot, image, tool: 'select' } });
}

export function endSession(): void {
  park();
  useEditor.setState({ session: undefined });
}

function park(): void {
  const { session } = useEditor.getState();
  if (!session) return;
  const { slot, history, activeSeriesId } = session;
  parked = [{ slot, history, activeSeriesId }, ...parked.filter((each) => each.slot.id !== slot.id)].slice(
    0,
    MOST_PARKED,
  );
}

interface EditOptions {
  /** Edits in a row with the same gesture undo together. */
  readonly gesture?: string;
  /** Changes to the session that belong with the edit. */
  readonly also?: Partial<Session>;
  /** Axes that the edit makes, to take up at once. */
  readonly axesId?: string;
}

export function applyEdit(edit: Edit, { gesture, also, axesId }: EditOptions = {}): void {
  const session = currentSession();
  const { figure, image, plots } = session;
  const whole = keepingStatuses(keepingLabelCautions(keepingColours(edit, figure, image), figure, plots));
  updateSession({ ...derive(record(session.history, whole, gesture), session, axesId), ...also });
}

/** Corrects what an earlier edit did, within its step of undo. */
export function amendEdits(edit: Edit): void {
  const session = currentSession();
  updateSession(derive(amend(session.history, keepingColours(edit, session.figure, session.image)), session));
}

export function finishGesture(): void {
  const history = useEditor.getState().session?.history;
  if (history?.gesture !== undefined) updateSession({ history: endGesture(history) });
}

/** Takes back what the running gesture has changed so far. */
export function abandonGesture(): void {
  if (currentSession().history.gesture !== undefined) travel((history) => ({ ...undo(history), future: [] }));
}

export const undoEdit = () => travel(undo);
export const redoEdit = () => travel(redo);

export const activeSeriesOf = ({ table, activeSeriesId }: Session) =>
  table.series.find(({ series }) => series.id === activeSeriesId);

/** A project from another tool may come without its image. */
export const lacksImage = ({ history, figure }: Session) => !sourceOf(history.present, figure).bytes.length;

const NO_CAUTIONS: Cautions = { axes: [], series: [], snap: [], doubts: [] };

export const cautionsInHand = ({ cautionsOn, table }: Session) => cautionsOn.get(table.axes.id) ?? NO_CAUTIONS;

/** Of the whole figure, without the series' doubts. Those of the axes in hand come first, and the others name their axes. */
export function allCautions({ cautionsOn, table, tables }: Session): string[] {
  const on = ({ axes }: Table) => allOf({ ...(cautionsOn.get(axes.id) ?? NO_CAUTIONS), doubts: [] });
  const named = (other: Table) => on(other).map((caution) => `${other.axes.name}: ${caution}`);
  return [...on(table), ...tables.filter((other) => other !== table).flatMap(named)];
}

function travel(step: (history: History) => History): void {
  const session = currentSession();
  const next = derive(step(session.history), session);
  // Indices only still name the same points where none came or went.
  const sizeIn = ({ series }: Figure, id: string) => series.find((each) => each.id === id)?.points.size();
  const kept = [...session.selection].filter(([id]) => sizeIn(next.figure, id) === sizeIn(session.figure, id));
  updateSession({ ...next, ...NOTHING_SELECTED, selection: new Map(kept) });
}

/** By axes, so that after a visit to another panel points go on into the same series. */
const leftActive = new Map<string, string | undefined>();

/** Takes up other axes, of any figure. */
export function showAxes(axesId: string): void {
  const session = currentSession();
  leftActive.set(session.table.axes.id, session.activeSeriesId);
  const resumed = { ...session, activeSeriesId: leftActive.get(axesId) };
  updateSession({ ...derive(session.history, resumed, axesId), ...NOTHING_SELECTED });
}

export function checkAgainstLabels(plots: readonly FoundAxes[]): void {
  const session = currentSession();
  updateSession(derive(session.history, { ...session, plots }));
  settleScales();
}

/** For when values have been typed, or plots read. */
export function settleScales(): void {
  const { figure, plots = [], history } = currentSession();
  const checks = plots.length ? [noteLabelCautions(figure.id, plots)] : [];
  const edit = together('settle scales', keepShownScales(figure.id, plots), ...checks);
  if (edit.apply(history.present) !== history.present) amendEdits(edit);
}

/** Where the wanted axes are gone, the figure's first take over; where the figure is gone, the project's first. */
function derive(history: History, previous?: Partial<Session>, axesId = previous?.table?.axes.id) {
  const { figures } = history.present;
  const figure =
    figures.find(({ axes }) => axes.some(({ id }) => id === axesId)) ??
    figures.find(({ id }) => id === previous?.figure?.id) ??
    figures[0];
  const earlier = (axes: Axes) => previous?.tables?.find((table) => table.axes.id === axes.id);
  const unchanged = previous?.figure === figure ? previous.tables : undefined;
  const tables = unchanged ?? figure.axes.map((axes) => tableOf(figure, axes, earlier(axes)));
  const table = tables.find(({ axes }) => axes.id === axesId) ?? tables[0];
  const ids = table.series.map(({ series }) => series.id);
  const activeSeriesId = ids.find((id) => id === previous?.activeSeriesId) ?? ids.at(-1);
  const isSameView = previous?.figure?.id === figure.id && previous.figure.placement === figure.placement;
  const plots = isSameView ? previous.plots : undefined;
  const others = tables.filter((other) => other !== table && other.series.some(({ vertices }) => vertices.length));
  const cautionsOn = new Map([table, ...others].map((own) => [own.axes.id, cautionsByStep(own, figure, plots)]));
  return { history, figure, table, tables, plots, cautionsOn, activeSeriesId };
}

function opened(session: Session | undefined): Session {
  if (!session) throw new Error('No project is open.');
  return session;
}
