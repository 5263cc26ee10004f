import type { ReviewItem } from '../../../core/project/review/items.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { showItem } from './queue.ts';

export function placeInWords({ figure, file = '', axesId }: ReviewItem): string {
  if (!figure) return file || 'A file that was left out';
  const axes = figure.axes.length > 1 ? figure.axes.find(({ id }) => id === axesId) : undefined;
  return axes ? `${figure.name}, ${axes.name}` : figure.name;
}

export function QueueList({ queue, onClose }: { readonly queue: readonly ReviewItem[]; readonly onClose: () => void }) {
  function show(item: ReviewItem): void {
    onClose();
    showItem(item);
  }
  return (
    <Dialog title="To review, the most harmful first" onClose={onClose}>
      <ul className="queue-list">
        {queue.map((item, k) => (
          <li key={k}>
            <button type="button" className={`said ${item.harm}`} onClick={() => show(item)}>
              <strong>{placeInWords(item)}</strong> <span>{item.text}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
