import { axesFromFound, secondYFromFound } from '../../../../core/axes/create-axes.ts';
import { newId } from '../../../../core/project/create.ts';
import { AXIS_NAMES, type Axes } from '../../../../core/project/document.ts';
import { setFoundAxes, setUnevenScale } from '../../../../core/project/edits/axes.ts';
import { together } from '../../../../core/project/edits/edit.ts';
import { addAxes, renameAxes } from '../../../../core/project/edits/figures.ts';
import { setSnapText } from '../../../../core/project/edits/snap.ts';
import type { FoundAxes } from '../../../../core/project/finds/found.ts';
import { axisShortOfMarks, blankMarksOf } from '../../../../core/axes/marks.ts';
import { nameForPlot } from '../../../../core/project/edits/panels.ts';
import { plotSame } from '../../../../core/project/panels/same-quantity.ts';
import { applyEdit, checkAgainstLabels, currentSession, NOTHING_SELECTED } from '../../../store/editor.ts';
import { settleInPanels } from '../../../store/panels.ts';
import { awaitsMarks } from '../../../store/proposal/state.ts';
import { useProposal } from '../../../store/proposal/store.ts';
import { focusSoon } from '../../../ui/focus-soon.ts';
import { markFieldId, startPlacingMarks } from '../marks.ts';

interface Accepting {
  readonly withUnevenScales?: boolean;
  readonly gesture?: string;
}

/** The first fills the axes in hand if they are blank, and the others become further axes. Whatever is missing is asked for. */
export function acceptOffers(
  offers: readonly FoundAxes[],
  { withUnevenScales, gesture = newId() }: Accepting = {},
): void {
  const { table, figure } = currentSession();
  const blankAxes = awaitsMarks(table.axes) ? table.axes : undefined;
  const panels: Axes[] = [];
  for (const offer of offers) {
    const filled = panels.length ? undefined : blankAxes;
    const others = [...figure.axes.filter((axes) => axes !== blankAxes), ...panels];
    const axes = axesFromFound(offer, nameFor(offer, others, filled));
    panels.push(filled ? { ...axes, id: filled.id } : axes);
  }
  const seconds = offers.flatMap(({ secondY }, k) => (secondY ? secondYFromFound(panels[k], secondY) : []));
  const rescaling = (withUnevenScales ? offers : []).flatMap((offer, k) =>
    AXIS_NAMES.flatMap((name) => (offer[name].uneven ? setUnevenScale(panels[k].id, name, offer[name].uneven) : [])),
  );
  const filling = blankAxes ? [setFoundAxes(blankAxes.id, offers[0]), renameAxes(blankAxes.id, panels[0].name)] : [];
  // Blank axes take the list of the other panels, which may turn out to be of another quantity.
  const lender = figure.axes.find((axes) => axes !== blankAxes && axes.snap === blankAxes?.snap);
  if (blankAxes && lender && !plotSame('x', lender, panels[0])) filling.push(setSnapText(blankAxes.id, ''));
  const edit = together(
    'use the axes read',
    ...filling,
    addAxes(figure.id, [...panels.slice(blankAxes ? 1 : 0), ...seconds]),
    ...rescaling,
  );
  applyEdit(edit, { gesture, also: { ...NOTHING_SELECTED, tool: 'extract' } });
  // With the user's corrections, which are no contradictions.
  checkAgainstLabels(useProposal.getState().axes.offers);
  settleInPanels({
    settled: { ...figure, series: figure.series.filter(({ axesId }) => axesId !== blankAxes?.id) },
    gesture,
  });
  const { axes } = currentSession().table;
  const blank = blankMarksOf(axes).at(0);
  if (axisShortOfMarks(axes)) startPlacingMarks();
  else if (blank) focusSoon(markFieldId(blank.id));
}

/** A name that the user gave outranks the figure's. */
function nameFor(offer: FoundAxes, others: readonly Axes[], filled?: Axes): string {
  return filled && (!offer.name || !/^Axes( \d+)?$/.test(filled.name)) ? filled.name : nameForPlot(offer, others);
}
