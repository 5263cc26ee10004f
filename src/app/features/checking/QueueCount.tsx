import { ListChecks, TriangleAlert } from 'lucide-react';
import { counted } from '../../../core/text/format-number.ts';
import { useSession } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { queueOf } from './items.ts';
import { openQueue } from './queue.ts';
import { placeInWords } from './QueueList.tsx';

/** The closed queue, with the worst that it holds. */
export function QueueCount() {
  const [queue, isOpen] = [useSession(queueOf), useOpenItem(({ isOpen }) => isOpen)];
  const hasPlaces = useSession(({ history, figure }) => history.present.figures.length > 1 || figure.axes.length > 1);
  if (isOpen || !queue.length) return null;
  const [first] = queue;
  const worst = hasPlaces || !first.figure ? `${placeInWords(first)}: ${first.text}` : first.text;
  const unchecked = queue.filter(({ harm }) => harm === 'unchecked').length;
  const warnings = queue.length - unchecked;
  const series = unchecked ? `${unchecked} ${warnings ? '' : 'unchecked '}series` : [];
  const counts = [warnings ? counted(warnings, 'warning') : [], series].flat();
  const Icon = warnings ? TriangleAlert : ListChecks;
  return (
    <button type="button" className={warnings ? 'queue-count warns' : 'queue-count'} onClick={() => openQueue()}>
      <Icon size={16} aria-hidden />
      <span>
        <strong>Review {counts.join(' and ')}</strong>
        {warnings > 0 && <small title={worst}>{worst}</small>}
      </span>
      <kbd aria-hidden>Q</kbd>
    </button>
  );
}
