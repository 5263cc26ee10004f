// Going through the review queue.
import { centreOf, grown, longSideOf, unionOf } from '../../../core/drawing/boxes.ts';
import { boxAround, type Box } from '../../../core/image/region.ts';
import type { Series } from '../../../core/project/document.ts';
import { withDoubts } from '../../../core/project/finds/doubts.ts';
import { editSeries, together, type Edit } from '../../../core/project/edits/edit.ts';
import { isUnnamed } from '../../../core/project/edits/found.ts';
import { setChecked } from '../../../core/project/edits/review.ts';
import { panelBox } from '../../../core/project/panels/panels.ts';
import type { ReviewItem } from '../../../core/project/review/items.ts';
import { statusOf } from '../../../core/project/review/status.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { focusFigure } from '../../canvas/crosshair.ts';
import {
  activeSeriesOf,
  applyEdit,
  currentSession,
  finishGesture,
  NOTHING_SELECTED,
  showAxes,
  updateSession,
  useEditor,
  type Session,
} from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { fitTo, reveal } from '../../store/viewport.ts';
import { focusSoon } from '../../ui/focus-soon.ts';
import { deleteSeries } from '../series/actions.ts';
import { queueOf } from './items.ts';

export const [CARD_ID, NAME_ID] = ['review-item', 'review-name'];

/** Each edit lists the items anew. This stays the same through a new name or a new count of points. */
export function keyOf({ code, text, figure, file, axesId, series, place }: ReviewItem): string {
  const words = code === 'unchecked' || code === 'series' ? '' : text.replace(series ? quoted(series.name) : '', '');
  return JSON.stringify([code, figure?.id, file, series?.id, place ?? axesId, words]);
}

/** The keys of the items that came before the one in hand, when it was last in the queue. */
let passed: ReadonlySet<string> = new Set();
/** The keys of those that were settled, the latest last, for undo to come back to. */
let settled: string[] = [];
/** Counts the items shown, so that a slow mend can tell whether the user has gone on meanwhile. */
let visits = 0;

const currentQueue = () => queueOf(currentSession());

function hold(item: ReviewItem | undefined): void {
  const queue = currentQueue();
  if (item && queue.includes(item)) passed = new Set(queue.slice(0, queue.indexOf(item)).map(keyOf));
  useOpenItem.setState({ isOpen: true, item });
}

const hasNumberKeys = ({ choices, doubt, code }: ReviewItem) => Boolean(choices ?? doubt?.remedy) || code === 'series';

/** Room for a plot's labels and legend, as a share of its size. */
const PLOT_MARGIN = 0.2;

/** The plot that it is about, with its place and the legend that could name it. An item about all of a figure has none. */
function subjectOf({ axesId, series, entry, place = [] }: ReviewItem): Box | undefined {
  const session = currentSession();
  const plot = axesId ? panelBox(session.table.axes, session) : undefined;
  // A legend's entry must be seen beside the series that it may name.
  if (!plot && (place.length <= 2 || entry !== undefined)) return undefined;
  const legend = series && isUnnamed(series) ? (session.figure.legend ?? []) : [];
  const box = unionOf([boxAround([...place, ...legend.flatMap(({ corners }) => corners)]), ...(plot ? [plot] : [])]);
  return grown(box, PLOT_MARGIN * longSideOf(box));
}

/** Takes up its figure, axes and series, and has the keys go to the queue. */
export function showItem(item: ReviewItem | undefined): void {
  const { figure, table } = currentSession();
  const axesId = item?.axesId ?? (item?.figure?.id === figure.id ? undefined : item?.figure?.axes[0].id);
  visits++;
  // With nothing in hand, the changes that follow are not taken for the user's.
  useOpenItem.setState({ isOpen: false, item: undefined });
  if (axesId && axesId !== table.axes.id) showAxes(axesId);
  updateSession({ ...NOTHING_SELECTED, tool: 'select', ...(item?.series && { activeSeriesId: item.series.id }) });
  hold(currentQueue().find((each) => item && keyOf(each) === keyOf(item)) ?? item);
  fitTo(item && subjectOf(item));
  if (item?.place) reveal(centreOf(boxAround(item.place)));
  focusSoon(item?.series && isUnnamed(item.series) && !hasNumberKeys(item) ? NAME_ID : CARD_ID);
}

/** At the first item, or the first with this code. */
export function openQueue(code?: string): void {
  const queue = currentQueue();
  showItem(queue.find((item) => item.code === code) ?? queue.at(0));
}

/** A project that a batch has written opens in the queue. */
export function openBatch(): void {
  if (currentSession().history.present.batch && currentQueue().length) openQueue();
}

export function closeQueue(): void {
  useOpenItem.setState({ isOpen: false, item: undefined });
  fitTo();
  focusFigure();
}

export function focusQueue(): void {
  document.getElementById(CARD_ID)?.focus();
}

/** An item that has come up meanwhile takes its turn by its harm. After the last come those that were passed over. */
export function showNext(): void {
  const [queue, { item }] = [currentQueue(), useOpenItem.getState()];
  showItem(queue.find((each) => each !== item && !passed.has(keyOf(each))) ?? queue.at(0));
}

export function showPrevious(): void {
  const queue = currentQueue();
  showItem(queue.findLast((each) => passed.has(keyOf(each))) ?? queue.at(-1));
}

/** The item that asks for its check, or else one that only shows it. */
function itemAbout(series: Series, session: Session): ReviewItem {
  const asking = queueOf(session).find((item) => item.code === 'unchecked' && item.series?.id === series.id);
  const state = !series.points.size()
    ? 'has no points yet'
    : series.route
      ? `is ${statusOf(series)}`
      : 'was placed by hand';
  const text = `${quoted(series.name)} ${state}.`;
  return asking ?? { code: 'series', text, harm: 'unchecked', figure: session.figure, axesId: series.axesId, series };
}

export const showSeries = (series: Series) => showItem(itemAbout(series, currentSession()));

/** Goes on once `act` has taken the item off the queue. */
export async function settle(item: ReviewItem, act: Edit | (() => Promise<void> | void)): Promise<void> {
  finishGesture();
  const [visit, before] = [visits, passed];
  if (typeof act === 'function') await act();
  else applyEdit(act, { also: NOTHING_SELECTED });
  const key = keyOf(item);
  const hasLeft = visit !== visits || !useOpenItem.getState().isOpen;
  if (hasLeft || currentQueue().some((each) => keyOf(each) === key)) return;
  settled.push(key);
  passed = before;
  useOpenItem.setState({ item: undefined });
  showNext();
}

/** Leaves the data as they are. */
export function accept(item: ReviewItem): void {
  if (item.accept) void settle(item, item.accept);
  else if (!currentQueue().includes(item)) showNext();
}

/** Its points, and with them whatever doubts it has left, and the error bars that its crops show to be absent. */
export function approveSeries(item: ReviewItem, { id }: Series): void {
  const clear = editSeries('', id, (series) => withDoubts(series, []));
  const shown = currentQueue().filter(({ code, series }) => code === 'no-error-bar' && series?.id === id);
  const accepted = [...new Set([item, ...shown])].flatMap(({ accept, doubt }) => (accept && !doubt ? accept : []));
  void settle(item, together('mark as checked', ...accepted, clear, setChecked(id, true)));
}

export function discardSeries(item: ReviewItem, series: Series): void {
  void settle(item, () => deleteSeries(series));
}

/** What stands for `item` now. An edit by hand never leads on by itself, since the user may not be done there. */
function successorOf(item: ReviewItem, session: Session): ReviewItem | undefined {
  const [queue, key] = [queueOf(session), keyOf(item)];
  const { figure } = session;
  if (item.figure && item.figure.id !== figure.id) {
    const nothing = { code: 'settled', text: 'Nothing is left to review in this figure.', harm: item.harm, figure };
    return queue.find((each) => each.figure?.id === figure.id) ?? nothing;
  }
  const series = figure.series.find(({ id }) => id === item.series?.id);
  const active = activeSeriesOf(session)?.series;
  const isSwitched = active !== series && (series !== undefined || item.harm === 'unchecked');
  if (item.series && active && (isSwitched || item.code === 'series')) return itemAbout(active, session);
  if (series && item.code === 'unchecked') return itemAbout(series, session);
  const isReworded = (each: ReviewItem) =>
    item.harm === 'all-wrong' && each.code === item.code && each.axesId === item.axesId;
  return (
    queue.find((each) => keyOf(each) === key) ??
    queue.find(isReworded) ?? {
      code: 'settled',
      text: 'That is settled.',
      harm: item.harm,
      figure: item.figure && figure,
      axesId: series?.axesId,
      series,
    }
  );
}

/** Keeps the item in hand up to date. */
export function watchQueue(): void {
  function follow(session?: Session, before?: Session): void {
    const { isOpen, item } = useOpenItem.getState();
    if (!session || session.slot.id !== before?.slot.id) {
      [passed, settled] = [new Set(), []];
      useOpenItem.setState({ isOpen: false, item: undefined });
    } else if (isOpen) {
      const isUndo = session.history.future.length > before.history.future.length;
      const undone = isUndo && queueOf(session).find((each) => keyOf(each) === settled.at(-1));
      if (undone) {
        settled.pop();
        showItem(undone);
      } else hold(item ? successorOf(item, session) : queueOf(session).find(({ figure }) => figure === session.figure));
    }
  }
  useEditor.subscribe(({ session }, { session: before }) => follow(session, before));
}
