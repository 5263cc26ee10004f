import { lazy, Suspense } from 'react';
import { useDataSetDialog } from './data-set-page.ts';

const DataSetDialog = lazy(() => import('./DataSetDialog.tsx'));

export function DataSetHost() {
  const page = useDataSetDialog(({ page }) => page);
  return <Suspense>{page && <DataSetDialog page={page} />}</Suspense>;
}
