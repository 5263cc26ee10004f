import { lazy, Suspense } from 'react';
import { hasSpread } from '../../../core/project/table/spread-rows.ts';
import { activeSeriesOf, useSession } from '../../store/editor.ts';
import { StepsOffer } from './StepsOffer.tsx';

const SpreadControls = lazy(async () => ({ default: (await import('./SpreadControls.tsx')).SpreadControls }));
const SurvivalControls = lazy(async () => ({ default: (await import('./SurvivalControls.tsx')).SurvivalControls }));

/** Nothing shows until the series in hand has error bars, a band, boxes or steps. */
export function StudyPanel() {
  const own = useSession(activeSeriesOf);
  if (!own) return null;
  const { id, survival, spread } = own.series;
  return (
    <Suspense key={id}>
      {survival ? <SurvivalControls own={own} survival={survival} /> : <StepsOffer own={own} />}
      {!survival && (hasSpread(own.rows) || (spread?.meaning ?? spread?.side)) && <SpreadControls own={own} />}
    </Suspense>
  );
}
