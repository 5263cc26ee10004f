// The numbers of a chart, as an answer or in a file.
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { withSeriesToFill } from '../../node/digitize-chart.ts';
import { valuesOf } from '../../core/project/table/table.ts';
import { sayCautions } from '../../node/cautions.ts';
import { usageFailure } from '../../node/failure.ts';
import type { ValueOptions } from '../../node/options.ts';
import { withSnapLists } from '../../node/snap-lists.ts';
import { uniqueNames } from '../names.ts';
import type { OutputOptions } from '../options.ts';
import { destinationFor } from '../output.ts';
import { firstOf, MOST_POINTS, rowsOf, seriesNumbered } from './answers.ts';
import { projectOf, type Work, type Workbench } from './workbench.ts';

const MOST_NAMED = 50;

type Lists = Pick<ValueOptions, 'snapX' | 'snapY'>;

export function pointsOf(
  work: Work,
  { series: number, from = 0, ...lists }: Lists & { series: number; from?: number },
) {
  const series = seriesNumbered(number, work);
  const [figure] = withSnapLists(projectOf([work]), lists).figures;
  sayCautions(projectOf([work], [{ ...figure, series: [series] }]));
  const rows = rowsOf(series, figure);
  const end = from + MOST_POINTS.listed;
  return {
    series: number,
    name: series.name,
    pointCount: rows.length,
    points: rows.slice(from, end).map(valuesOf),
    cut:
      end < rows.length ? `${rows.length - end} more follow. Call again with from ${end}, or give snapX.` : undefined,
  };
}

interface Saving extends Lists, Pick<OutputOptions, 'format'> {
  readonly out: string;
  readonly file?: string;
  readonly overwrite?: boolean;
}

export async function save(bench: Workbench, { file, overwrite, ...options }: Saving) {
  const { out } = options;
  const works = bench.taken(file);
  if (!works.length) throw usageFailure(`Nothing has been digitized${file ? ` in ${file}` : ''} yet.`);
  // A device could be the protocol's own output.
  if (existsSync(out) && !statSync(out).isFile())
    throw usageFailure(`${out} is not a regular file. Name a file to write.`);
  if (existsSync(out) && !overwrite) throw usageFailure(`${out} exists. Choose another name, or give overwrite.`);
  const destination = await destinationFor([{ name: out }], options, bench.paths());
  const names = uniqueNames();
  const figures = works.map(({ figure }) => ({ ...withSeriesToFill(figure), name: names.take(figure.name) }));
  const project = withSnapLists(projectOf(works, figures), options);
  sayCautions(project);
  await destination.write(project);
  return { written: resolve(out), figures: firstOf(figures, MOST_NAMED, ({ name }) => name) };
}
