import { lazy, Suspense } from 'react';
import { useSession } from '../../store/editor.ts';
import { clashIn, useClash } from './clash.ts';

const ClashQuestion = lazy(() => import('./ClashQuestion.tsx'));

export function ClashPanel() {
  const last = useClash();
  const clash = useSession((session) => clashIn(session, last));
  return <Suspense>{clash && <ClashQuestion clash={clash} />}</Suspense>;
}
