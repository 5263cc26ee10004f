// The ways in. What they open, and the matrix library with it, loads when it is first needed.
import { ChartScatter, Code } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { setFit, usualFit } from '../../../core/project/edits/fits.ts';
import { categoryAxesOf } from '../../../core/project/table/axes-reader.ts';
import { activeSeriesOf, applyEdit, useSession } from '../../store/editor.ts';
import { MenuItem } from '../../ui/Menu.tsx';
import type { View } from '../../ui/view.ts';
import { useSeriesDialog } from './state.ts';

const CodeDialog = lazy(() => import('./CodeDialog.tsx'));
const FitDialog = lazy(() => import('./FitDialog.tsx'));
const FitLines = lazy(() => import('./FitLines.tsx'));

/** The series in hand, once it has values. */
function useValues() {
  const [own, table] = [useSession(activeSeriesOf), useSession(({ table }) => table)];
  return own?.rows.length && table.calibration ? { own, table } : undefined;
}

export function SeriesMenuItems() {
  const values = useValues();
  if (!values) return null;
  const { own, table } = values;
  function showFit(): void {
    if (!own.series.fit) applyEdit(setFit(own.series.id, usualFit(table.axes, own.rows)));
    useSeriesDialog.setState({ open: 'fit' });
  }
  return (
    <>
      <MenuItem
        icon={Code}
        detail="NumPy, R, MATLAB or pgfplots"
        onClick={() => useSeriesDialog.setState({ open: 'code' })}
      >
        Copy as code…
      </MenuItem>
      {(own.series.fit !== undefined || !categoryAxesOf(table.axes).length) && (
        <MenuItem icon={ChartScatter} detail="A line, polynomial, power law or exponential" onClick={showFit}>
          {own.series.fit ? 'Show the fit…' : 'Fit a model…'}
        </MenuItem>
      )}
    </>
  );
}

export function SeriesDialogs() {
  const [{ open }, values] = [useSeriesDialog(), useValues()];
  if (!open || !values) return null;
  return <Suspense>{open === 'code' ? <CodeDialog {...values} /> : <FitDialog {...values} />}</Suspense>;
}

export function FitOverlay({ view }: { readonly view: View }) {
  const hasFit = useSession(({ figure }) => figure.series.some(({ fit }) => fit));
  return <Suspense>{hasFit && <FitLines view={view} />}</Suspense>;
}
