import { Users } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import './compare-button.css';

const CompareDialog = lazy(() => import('./CompareDialog.tsx'));

export function CompareButton() {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button
        look="quiet"
        className="compare-button"
        aria-label="Compare"
        icon={Users}
        title="Save a blind copy for a second person, compare two projects, and say who did the work"
        onClick={() => setIsOpen(true)}
      >
        <span>Compare</span>
      </Button>
      <Suspense>{isOpen && <CompareDialog onClose={() => setIsOpen(false)} />}</Suspense>
    </>
  );
}
