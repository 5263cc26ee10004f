// What a digitizer is asked, and what it answers.
import type { Axes, Figure, Source } from '../core/project/document.ts';
import type { Omission } from '../core/project/review/parts.ts';
import type { SearchOptions } from './options.ts';

export interface Job {
  /** What messages call the file. */
  readonly label: string;
  readonly source: Source;
  readonly axes?: Axes;
  readonly options: SearchOptions;
  /** Its figures will stand among those of other files. */
  readonly isOneOfMany?: boolean;
  readonly isFromFolder?: boolean;
  /** A person will finish what cannot be read, so all of it is kept. It goes on from what an earlier run has read. */
  readonly forProject?: { readonly pagesRead: number; readonly figuresRead: readonly Pick<Figure, 'name'>[] };
}

export interface Digitized {
  readonly figures: readonly Figure[];
  /** A sentence for each page, figure or plot that is left out, and for each search that was cut short. */
  readonly unread: readonly string[];
  /** What is missing that none of the figures has as a doubt. */
  readonly leftOut: readonly Omission[];
}

export interface DigitizedPage extends Digitized {
  readonly page: number;
  /** The page that was read before it, or 0. */
  readonly after: number;
  readonly pageCount: number;
  readonly isLast: boolean;
}
