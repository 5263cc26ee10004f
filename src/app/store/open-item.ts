// Where the user is in the review queue. It is not saved: the items themselves follow from the document.
import { create } from 'zustand';
import type { ReviewItem } from '../../core/project/review/items.ts';

/** Without an item, an open queue has come to its end. */
export const useOpenItem = create<{ isOpen: boolean; item?: ReviewItem }>(() => ({ isOpen: false }));
