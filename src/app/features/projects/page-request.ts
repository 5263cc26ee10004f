// Lets code that opens a file wait for the user's choice of a page.
import { create } from 'zustand';
import type { Box } from '../../../core/image/region.ts';
import type { Pages } from '../../picture/pages.ts';

interface PageChoice {
  readonly page: number;
  /** In the page's units. Without it, the whole page. */
  readonly box?: Box;
}

interface PageRequest {
  readonly name: string;
  readonly pages: Pages;
  readonly answer: (choice?: PageChoice) => void;
}

export const usePageRequest = create<{ request?: PageRequest }>(() => ({}));

/** Undefined when the user cancels, or opens another file instead. */
export function askForPage(name: string, pages: Pages): Promise<PageChoice | undefined> {
  usePageRequest.getState().request?.answer();
  return new Promise((resolve) => {
    function answer(choice?: PageChoice): void {
      usePageRequest.setState({ request: undefined });
      resolve(choice);
    }
    usePageRequest.setState({ request: { name, pages, answer } });
  });
}
