// The ways to mend an item. Each has a button and a number key, and none is what Enter does.
import { blankAxes } from '../../../core/axes/create-axes.ts';
import { centreOf } from '../../../core/drawing/boxes.ts';
import { boxAround, isInBox } from '../../../core/image/region.ts';
import { createSeries, unusedName } from '../../../core/project/create.ts';
import type { Figure, Series } from '../../../core/project/document.ts';
import { remedyFor } from '../../../core/project/edits/doubts.ts';
import { together, type Edit } from '../../../core/project/edits/edit.ts';
import { addAxes, removeAxes, removeFigure } from '../../../core/project/edits/figures.ts';
import { isUnnamed } from '../../../core/project/edits/found.ts';
import { dismissFigureDoubt, setChecked } from '../../../core/project/edits/review.ts';
import { addSeries, changeSeries } from '../../../core/project/edits/series.ts';
import { blankMarksOf } from '../../../core/axes/marks.ts';
import type { ReviewItem } from '../../../core/project/review/items.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { applyEdit, currentSession, showAxes } from '../../store/editor.ts';
import { awaitsMarks } from '../../store/proposal/state.ts';
import { send, useProposal } from '../../store/proposal/store.ts';
import { chooseTool } from '../../store/selection.ts';
import { focusSoon } from '../../ui/focus-soon.ts';
import { markFieldId } from '../axes/marks.ts';
import { mend, remedyLabel } from '../doubts/actions.ts';
import { findAllSeries } from '../review/find-all.ts';
import { settle, showSeries } from './queue.ts';

export interface Choice {
  readonly label: string;
  readonly run: () => void;
  /** Lit while its button is pointed at. */
  readonly series?: Series;
}

/** With the one after them, as many as there are number keys. */
const MOST_SERIES = 8;

export function choicesFor(item: ReviewItem): Choice[] {
  const { code, choices, figure, series, doubt, entry } = item;
  if (choices) return choices.map(({ label, edit }) => ({ label, run: () => void settle(item, edit) }));
  if (!figure) return [];
  if (entry) return legendChoices(item, entry, figure);
  const remedy = series && doubt && remedyFor(series, doubt);
  if (remedy) return [{ label: remedyLabel(remedy, series), run: () => void settle(item, () => mend(series, doubt)) }];
  if (series?.isChecked && series.route && code === 'series')
    return [{ label: 'Mark as unchecked', run: () => applyEdit(setChecked(series.id, false)) }];
  if (code === 'axes-declined') return [{ label: 'Type the values', run: goToBlankMark }, ...deletion(item, figure)];
  if (code === 'missed-panel' && !item.axesId && !figure.axes.every(awaitsMarks))
    return [{ label: 'Set its axes', run: () => takeUpPanel(item, figure) }];
  if (code === 'left-out') return [{ label: 'Offer it again', run: () => findAllSeries(true) }];
  const byClick = { label: 'Extract by clicks', run: () => chooseTool('extract') };
  if (code === 'missed-panel' && item.axesId)
    return [{ label: 'Find its series', run: () => findAllSeries(false) }, byClick];
  return code === 'cut-short' || code === 'stray-ink' ? [byClick] : [];
}

function legendChoices(item: ReviewItem, name: string, figure: Figure): Choice[] {
  const unnamed = figure.series.filter(
    (series) => series.points.size() && isUnnamed(series) && series.axesId === (item.axesId ?? series.axesId),
  );
  function placeByHand(): void {
    const series = { ...createSeries(currentSession().table.axes.id, figure.series), name };
    applyEdit(addSeries(series));
    showSeries(series);
    chooseTool('add');
  }
  return [
    ...unnamed.slice(0, MOST_SERIES).map((series) => ({
      label: `It is ${quoted(series.name)}`,
      series,
      run: () => void settle(item, changeSeries(series.id, { name })),
    })),
    { label: 'Click its points', run: placeByHand },
  ];
}

/** Axes in doubt may be those of a diagram, or of a plot that nobody needs. */
function deletion(item: ReviewItem, figure: Figure): Choice[] {
  const axes = figure.axes.find(({ id }) => id === item.axesId);
  const doubt = figure.doubts?.find(({ code, corners }) => code === item.code && corners === item.place);
  if (!axes || !doubt) return [];
  const choice = (what: string, edit: Edit) => [{ label: `Delete this ${what}`, run: () => void settle(item, edit) }];
  if (figure.axes.length > 1)
    return choice('plot', together('delete plot', dismissFigureDoubt(figure.id, doubt), removeAxes(axes.id)));
  return currentSession().history.present.figures.length > 1 ? choice('figure', removeFigure(figure.id)) : [];
}

function goToBlankMark(): void {
  const blank = blankMarksOf(currentSession().table.axes).at(0);
  if (blank) focusSoon(markFieldId(blank.id));
}

/** Blank axes bring the offer of what could be read. */
function takeUpPanel({ place = [] }: ReviewItem, figure: Figure): void {
  const blank = figure.axes.find(awaitsMarks);
  const axes = blank ?? blankAxes(unusedName('Axes', figure.axes));
  const middle = centreOf(boxAround(place));
  if (blank) showAxes(blank.id);
  else applyEdit(addAxes(figure.id, [axes]), { axesId: axes.id });
  const offer = useProposal.getState().axes.offers.find(({ corners }) => isInBox(middle, boxAround(corners)));
  send({ type: 'offer picked', offer });
}
