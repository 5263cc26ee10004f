import { chartTicks } from '../../../core/project/finds/chart-ticks.ts';
import { shareX, type Axes } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { setSnapValues } from '../../../core/project/edits/snap.ts';
import { hasOwnXs, impliedXs } from '../../../core/project/table/implied-xs.ts';
import { applyEdit, currentSession, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { chooseTable } from '../../ui/choose-file.ts';
import { coveredAxes, useCoversAll } from './scope.ts';

/** Each covered panel gets its own values. One that has none keeps its list. */
function fill(valuesFor: (axes: Axes) => readonly number[]): void {
  const edits = coveredAxes().flatMap((axes) => {
    const values = valuesFor(axes);
    return values.length ? setSnapValues(axes.id, values) : [];
  });
  if (edits.length) applyEdit(together('fill in snap values', ...edits));
  else inform('These axes give no X values. Check their marks, or type the list.');
}

const ticksOf = (axes: Axes) => chartTicks(axes, currentSession().plots ?? [], 'x');

const xsOfPoints = (axes: Axes) => impliedXs(currentSession().tables.filter((table) => shareX(table.axes, axes)));

const chooseList = () => chooseTable(async (file) => (await import('./import-list.ts')).importSnapFile(file));

/** The lists that the figure itself suggests, and one from a file. */
export function SnapOffers() {
  const coversAll = useCoversAll();
  const isCalibrated = useSession(({ table }) => table.calibration !== undefined);
  const hasPoints = useSession(({ table, tables }) =>
    tables.some(({ axes, series }) => (coversAll || shareX(axes, table.axes)) && series.some(hasOwnXs)),
  );
  return (
    <div className="row snap-offers">
      <span className="muted">From</span>
      {isCalibrated && (
        <Button
          className="small"
          aria-label="Use the chart’s ticks"
          title="The values labelled along the X axis"
          onClick={() => fill(ticksOf)}
        >
          the chart’s ticks
        </Button>
      )}
      {isCalibrated && hasPoints && (
        <Button
          className="small"
          aria-label="Use the X values of the points"
          title="The simplest numbers that fit the markers and bars"
          onClick={() => fill(xsOfPoints)}
        >
          the points
        </Button>
      )}
      <Button className="small" aria-label="Load the list from a file" onClick={chooseList}>
        a file
      </Button>
    </div>
  );
}
