// One file, from its bytes to its figures. The command line and the library are both shells over this.
import type { Axes, Figure, Source } from '../core/project/document.ts';
import { sayCautions } from './cautions.ts';
import { allDigitized, digitized } from './digitize-chart.ts';
import { about } from './failure.ts';
import { everyChartIn, openChart } from './open-chart.ts';
import type { SearchOptions } from './options.ts';
import { say, showProgress } from './report.ts';
import { withSnapLists } from './snap-lists.ts';
import { withGivenSpread } from './spread.ts';
import { withSureOnly } from './sure-only.ts';

export interface Job {
  /** What messages call the file. */
  readonly label: string;
  readonly source: Source;
  readonly axes?: Axes;
  readonly options: SearchOptions;
  /** Its figures will stand among those of other files. */
  readonly isOneOfMany?: boolean;
}

export interface Digitized {
  readonly figures: readonly Figure[];
  /** A sentence for each plot that is left out, or whose search was cut short. */
  readonly unread: readonly string[];
}

export async function digitizeFile({ label, source, axes, options, isOneOfMany = false }: Job): Promise<Digitized> {
  const { found, unread } = await about(label, async () => {
    showProgress(`${label}: looking at the figure…`);
    const { own, unread } =
      options.page === 'all'
        ? await allDigitized(everyChartIn(source, isOneOfMany, options.timeLimit), axes, options)
        : await digitized(await openChart(source, options.page, options.timeLimit), axes, options);
    for (const line of unread) say(`${label}: ${line}`);
    return { found: withSureOnly({ name: own[0].name, sources: [source], figures: own }, options), unread };
  });
  showProgress('');
  const project = withGivenSpread(withSnapLists(found, options), options);
  sayCautions(project);
  return { figures: project.figures, unread };
}
