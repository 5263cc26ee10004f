import { lazy, Suspense } from 'react';
import { activeSeriesOf, useSession } from '../../store/editor.ts';

const CurveControls = lazy(async () => ({ default: (await import('./CurveControls.tsx')).CurveControls }));

export function CurvePanel() {
  const isCurve = useSession((session) => activeSeriesOf(session)?.series.kind === 'curve');
  return <Suspense>{isCurve && <CurveControls />}</Suspense>;
}
