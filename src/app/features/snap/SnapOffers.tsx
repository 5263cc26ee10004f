import { chartTicks } from '../../../core/project/finds/chart-ticks.ts';
import { shareX, type Axes } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { setSnapValues } from '../../../core/project/edits/snap.ts';
import { hasOwnXs, impliedXs } from '../../../core/project/table/implied-xs.ts';
import { applyEdit, currentSession, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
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

/** The lists that the figure itself suggests. */
export function SnapOffers() {
  const coversAll = useCoversAll();
  const isCalibrated = useSession(({ table }) => table.calibration !== undefined);
  const hasPoints = useSession(({ table, tables }) =>
    tables.some(({ axes, series }) => (coversAll || shareX(axes, table.axes)) && series.some(hasOwnXs)),
  );
  const obstacle = isCalibrated ? undefined : 'Set the axes first';
  return (
    <>
      <Button
        className="small"
        disabled={!isCalibrated}
        title={obstacle ?? 'The values labelled along the X axis'}
        onClick={() => fill(ticksOf)}
      >
        Use the chart’s ticks
      </Button>
      <Button
        className="small"
        disabled={!isCalibrated || !hasPoints}
        title={obstacle ?? (hasPoints ? 'The simplest numbers that fit the markers and bars' : 'Needs markers or bars')}
        onClick={() => fill(xsOfPoints)}
      >
        Use the X values of the points
      </Button>
    </>
  );
}
