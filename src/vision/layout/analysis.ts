import type { TimeCheck } from '../../core/time-limit.ts';
import type { Figure, Layout } from './layout.ts';
import type { SearchNetworks } from '../recognise/network.ts';
import type { Recognition } from '../recognise/recognition.ts';

/** Plain data, so that it can cross from a worker. */
export interface Survey {
  readonly recognition: Recognition;
  readonly layout: Layout;
}

/** One for each figure. Every search starts from this, and what is derived from it is kept by it. */
export interface FigureAnalysis extends Figure, Survey, SearchNetworks {
  /** Every loop whose length depends on the figure's ink calls this. */
  readonly checkTime?: TimeCheck;
}
