// Which of a plot's two Y axes new points go on.
import { secondYFromFound } from '../../core/axes/create-axes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Axes } from '../../core/project/document.ts';
import { addAxes } from '../../core/project/edits/figures.ts';
import { isUnnamed } from '../../core/project/edits/found.ts';
import { changeSeries } from '../../core/project/edits/series.ts';
import { plotOf, ySideOf, type YSide } from '../../core/project/panels/panels.ts';
import { quoted } from '../../core/text/parsed.ts';
import { hasHue } from '../../vision/image/colour.ts';
import { brightestInkAt } from './ink-at.ts';
import { activeSeriesOf, applyEdit, currentSession, NOTHING_SELECTED, showAxes, updateSession } from './editor.ts';
import { inform } from './notices.ts';

/** On the plot in hand, if that has two Y axes. Where the figure lacks them, it gets those that were read. */
function axesOnSide(side: YSide): Axes | undefined {
  const { table, figure, plots } = currentSession();
  const plot = plotOf(table.axes, plots);
  if (!plot?.secondY) return undefined;
  const known = [table.axes, ...figure.axes].find(
    (axes) => plotOf(axes, plots) === plot && ySideOf(axes, plot) === side,
  );
  if (known) return known;
  const added = secondYFromFound(table.axes, side === 'right' ? plot.secondY : plot.y, side);
  applyEdit(addAxes(figure.id, [added]), { also: NOTHING_SELECTED });
  return added;
}

/** Says whether the plot in hand has that side. */
export function enterYAxis(side: YSide): boolean {
  const axes = axesOnSide(side);
  if (axes && axes.id !== currentSession().table.axes.id) showAxes(axes.id);
  return axes !== undefined;
}

/** A series by hand starts on the Y axis that has the colour of the ink under its first point, and says which it is on. */
export function startOnItsYAxis(at: ImagePoint): void {
  const session = currentSession();
  const plot = plotOf(session.table.axes, session.plots);
  const active = activeSeriesOf(session)?.series;
  if (!plot?.secondY || active?.points.size()) return;
  const ink = brightestInkAt(session.image, at);
  const [isLeft, isRight] = [plot.y, plot.secondY].map(({ hue }) => hue !== undefined && hasHue(ink, hue));
  const side = isLeft === isRight ? ySideOf(session.table.axes, plot) : isLeft ? 'left' : 'right';
  enterYAxis(side);
  const { table } = currentSession();
  if (active && active.axesId !== table.axes.id) {
    // Its name may be the user's, and the series there may be under way.
    const blank = table.series.find(({ series }) => !series.points.size())?.series;
    if (blank && isUnnamed(active)) updateSession({ activeSeriesId: blank.id });
    else applyEdit(changeSeries(active.id, { axesId: table.axes.id }), { also: { activeSeriesId: active.id } });
  }
  inform(`This series is read on the ${side} Y axis, ${quoted(table.axes.name)}. Its menu moves it to the other.`);
}
