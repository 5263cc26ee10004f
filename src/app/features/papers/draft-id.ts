// Tells this tab, after a reload, of the charts that it was reading.
import { forget, recall, remember } from '../../storage/web-storage.ts';

export const rememberDraftId = (id: string) => remember('sessionStorage', 'draft', id);

export function takeDraftId(): string | null {
  const id = recall('sessionStorage', 'draft');
  forget('sessionStorage', 'draft');
  return id;
}
