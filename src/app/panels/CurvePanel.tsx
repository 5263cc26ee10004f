import { lazy, Suspense } from 'react';

const CurveControls = lazy(async () => ({ default: (await import('../curves/CurveControls.tsx')).CurveControls }));

export function CurvePanel() {
  return (
    <Suspense>
      <CurveControls />
    </Suspense>
  );
}
