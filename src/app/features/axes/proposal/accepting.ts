import { axesFromFound, secondYFromFound } from '../../../../core/axes/create-axes.ts';
import { markValue } from '../../../../core/axes/notation.ts';
import { unusedName } from '../../../../core/project/create.ts';
import { AXIS_NAMES, type Axes, type AxisName } from '../../../../core/project/document.ts';
import { setFoundAxes, setUnevenScale } from '../../../../core/project/edits/axes.ts';
import { together } from '../../../../core/project/edits/edit.ts';
import { addAxes, renameAxes } from '../../../../core/project/edits/figures.ts';
import type { FoundAxes } from '../../../../core/project/found.ts';
import { axisShortOfMarks, blankMarksOf } from '../../../../core/project/marks.ts';
import { applyEdit, checkAgainstLabels, currentSession, NOTHING_SELECTED } from '../../../store/editor.ts';
import { focusSoon } from '../../../ui/focus-soon.ts';
import { markFieldId, startPlacingMarks } from '../marks.ts';
import { useReading } from './state.ts';

/** The first fills the axes in hand, and the others become further axes. Whatever is missing is asked for. */
export function acceptOffers(offers: readonly FoundAxes[], withUnevenScales = false): void {
  const [first, ...others] = offers;
  const { table, figure } = currentSession();
  const siblings = figure.axes.filter(({ id }) => id !== table.axes.id);
  const nameOf = (offer: FoundAxes, made: readonly Axes[]) =>
    offer.name && ![...siblings, ...made].some(({ name }) => name === offer.name)
      ? offer.name
      : unusedName('Axes', [...siblings, ...made]);
  const keepsName = !first.name || !/^Axes( \d+)?$/.test(table.axes.name);
  const own = {
    ...axesFromFound(first, keepsName ? table.axes.name : nameOf(first, [])),
    id: table.axes.id,
    snap: table.axes.snap,
  };
  const panels = others.reduce<Axes[]>((made, offer) => [...made, axesFromFound(offer, nameOf(offer, made))], [own]);
  const seconds = offers.flatMap(({ secondY }, k) => (secondY ? secondYFromFound(panels[k], secondY) : []));
  const ids = panels.map(({ id }) => id);
  const rescaling = (withUnevenScales ? offers : []).flatMap((offer, k) =>
    AXIS_NAMES.flatMap((name) => (offer[name].uneven ? setUnevenScale(ids[k], name, offer[name].uneven) : [])),
  );
  const edit = together(
    'use the axes read',
    setFoundAxes(table.axes.id, first),
    renameAxes(own.id, own.name),
    addAxes(figure.id, [...panels.slice(1), ...seconds]),
    ...rescaling,
  );
  applyEdit(edit, { also: { ...NOTHING_SELECTED, tool: 'extract' } });
  // With the user's corrections, which are no contradictions.
  checkAgainstLabels(useReading.getState().offers);
  const { axes } = currentSession().table;
  const blank = blankMarksOf(axes).at(0);
  if (axisShortOfMarks(axes)) startPlacingMarks();
  else if (blank) focusSoon(markFieldId(blank.id));
}

export function correctTick(offer: FoundAxes, name: AxisName, index: number, text: string): void {
  const axis = offer[name];
  const ticks = axis.ticks.with(index, { ...axis.ticks[index], text, value: markValue(text, axis.scale) });
  const corrected = { ...offer, [name]: { ...axis, ticks } };
  useReading.setState(({ offers }) => ({ offers: offers.map((each) => (each === offer ? corrected : each)) }));
}
