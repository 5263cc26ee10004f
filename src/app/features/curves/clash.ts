// The last stroke, where it ran over X values that its curve already had. The user may say what it was meant to be.
import { create } from 'zustand';
import type { Clash } from '../../../core/curves/new-stroke.ts';
import type { Line } from '../../../core/geometry/sequences.ts';
import type { Series } from '../../../core/project/document.ts';
import { activeSeriesOf, type Session } from '../../store/editor.ts';

export interface OpenClash extends Clash {
  /** The series before the stroke. */
  readonly base: Series;
  readonly stroke: Line;
  readonly isReplaced: boolean;
  /** The series after it. Any other edit of that ends the question. */
  readonly result?: Series;
}

export const useClash = create<{ clash?: OpenClash }>(() => ({}));

export const clashIn = (session: Session, { clash } = useClash.getState()) =>
  clash && activeSeriesOf(session)?.series === clash.result ? clash : undefined;
