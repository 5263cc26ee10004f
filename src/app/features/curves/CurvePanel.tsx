import { lazy, Suspense } from 'react';
import { isLine } from '../../../core/project/series/kinds.ts';
import { activeSeriesOf, useSession } from '../../store/editor.ts';

const CurveControls = lazy(async () => ({ default: (await import('./CurveControls.tsx')).CurveControls }));

export function CurvePanel() {
  const isCurve = useSession((session) => {
    const own = activeSeriesOf(session);
    return own !== undefined && isLine(own.series);
  });
  return <Suspense>{isCurve && <CurveControls />}</Suspense>;
}
