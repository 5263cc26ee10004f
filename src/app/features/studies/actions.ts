import { binsUnder, treadsOf } from '../../../core/curves/bins.ts';
import { rowsByArm, survivalOf } from '../../../core/project/studies/arms.ts';
import type { Series, Survival } from '../../../core/project/document.ts';
import { editSeries, together } from '../../../core/project/edits/edit.ts';
import { filledSeries } from '../../../core/project/edits/found.ts';
import { placesOf, setSurvival } from '../../../core/project/edits/studies.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import { viewKey } from '../../picture/pictures.ts';
import { amendEdits, applyEdit, currentSession, lacksImage, NOTHING_SELECTED, useEditor } from '../../store/editor.ts';
import { complain, inform, messageOf } from '../../store/notices.ts';
import { Cancelled } from '../../worker/running.ts';
import { pointerSearcher } from '../../worker/searcher.ts';

/** At once, with the numbers at risk that were read. The censor marks follow, within the same step of undo. */
export function readAsSurvival(arms: readonly SeriesTable[], kind: Survival['kind']): void {
  const session = currentSession();
  const { table, plots } = session;
  const curves = table.series.map(({ series }) => series).filter(isLine);
  const rows = rowsByArm(curves, plotOf(table.axes, plots)?.atRisk ?? []);
  const edits = arms.map(({ series }) => setSurvival(series.id, survivalOf(series, kind, [], rows.get(series))));
  applyEdit(together('read as survival', ...edits), { also: NOTHING_SELECTED });
  if (!lacksImage(session)) for (const { series } of arms) void findCensorMarks(series);
}

async function findCensorMarks(series: Series): Promise<void> {
  const asked = viewKey(currentSession().figure);
  try {
    const censorMarks = await pointerSearcher.run((vision) => vision.censorMarks(placesOf(series), series.colour));
    const { session } = useEditor.getState();
    if (!session || viewKey(session.figure) !== asked) return;
    amendEdits(
      editSeries('', series.id, (now) => (now.survival ? { ...now, survival: { ...now.survival, censorMarks } } : now)),
    );
  } catch (error) {
    if (!(error instanceof Cancelled)) complain(`Could not look for censor marks. ${messageOf(error)}`);
  }
}

export function readAsHistogram(series: Series): void {
  const { calibration } = currentSession().table;
  const [line, treads] = [placesOf(series), treadsOf(placesOf(series))];
  const zero = calibration?.toPixel({ x: calibration.ranges.x[0], y: 0 }).py ?? NaN;
  const points = treads ? binsUnder(treads, Number.isFinite(zero) ? zero : Math.max(...line.map(({ py }) => py))) : [];
  if (!points.length) inform('This curve is not in level steps. Draw it with a click at each corner.');
  else {
    const bars = { kind: 'bars', colour: series.colour, route: 'image', points } as const;
    const edit = editSeries('read as histogram', series.id, (own) => ({
      ...filledSeries(own, bars),
      route: own.route,
      pen: undefined,
      band: undefined,
    }));
    applyEdit(edit, { also: NOTHING_SELECTED });
  }
}
