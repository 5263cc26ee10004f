import { ArrowRightLeft, Ellipsis, FileUp, GitMerge } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { changeSeries } from '../../../core/project/edits/series.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import { categoryAxesOf } from '../../../core/project/table/axes-reader.ts';
import { activeSeriesOf, applyEdit, NOTHING_SELECTED, useSession } from '../../store/editor.ts';
import { chooseTable } from '../../ui/choose-file.ts';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { Slot } from '../../ui/slots.ts';

const Crossings = lazy(() => import('../curves/Crossings.tsx'));

export function SeriesMenu() {
  const { axes, calibration, series } = useSession(({ table }) => table);
  const allAxes = useSession(({ figure }) => figure.axes);
  const active = useSession((session) => activeSeriesOf(session)?.series);
  const [showsCrossings, setShowsCrossings] = useState(false);
  const lines = series.filter((own) => own.vertices.length > 1 && !kindOf(own.series).hasBody);
  const canCross = calibration !== undefined && !categoryAxesOf(axes).length && lines.length > 1;
  if (!calibration && !active?.points.size()) return null;
  return (
    <>
      <Menu look="quiet" icon={Ellipsis} aria-label="More for series" title="More for series">
        <Slot name="series-menu" />
        {active &&
          active.points.size() > 0 &&
          allAxes
            .filter(({ id }) => id !== axes.id)
            .map(({ id, name }) => (
              <MenuItem
                key={id}
                icon={ArrowRightLeft}
                onClick={() =>
                  applyEdit(changeSeries(active.id, { axesId: id }), { axesId: id, also: NOTHING_SELECTED })
                }
              >
                Move “{active.name}” to {name}
              </MenuItem>
            ))}
        {canCross && (
          <MenuItem icon={GitMerge} detail="Where any two series meet" onClick={() => setShowsCrossings(true)}>
            List crossings
          </MenuItem>
        )}
        {calibration && (
          <MenuItem
            icon={FileUp}
            detail="From a CSV file, or paste cells onto the figure"
            onClick={() => chooseTable(async (file) => (await import('./import-series.ts')).importSeriesFile(file))}
          >
            Import known data
          </MenuItem>
        )}
      </Menu>
      <Suspense>{showsCrossings && canCross && <Crossings onClose={() => setShowsCrossings(false)} />}</Suspense>
    </>
  );
}
