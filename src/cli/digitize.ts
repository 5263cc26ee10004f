// `plotsnap digitize`: each file becomes a figure, as it would in the app.
import type { Figure, Project, Source } from '../core/project/document.ts';
import { allDigitized, digitized } from './digitize-chart.ts';
import { about, causeOf, EXIT, exitCodeOf, say, showProgress, usageFailure } from './failure.ts';
import { everyChartIn, openChart, openSource, readAxes } from './open-chart.ts';
import type { DigitizeOptions } from './options.ts';
import { destinationFor, sayCautions } from './output.ts';
import { withSnapLists } from './snap-lists.ts';
import { withGivenSpread } from './spread.ts';
import { withSureOnly } from './sure-only.ts';

export async function digitize(paths: readonly string[], options: DigitizeOptions): Promise<void> {
  if (options.kind && options.kind !== 'curve' && options.at?.some(({ length }) => length > 1)) {
    throw usageFailure(`Several points in one --at are a curve's waypoints, and cannot give ${options.kind}.`);
  }
  if (options.page === 'all' && (options.at ?? options.plot)) {
    throw usageFailure('--at and --plot are about one page, and cannot go with --page all.');
  }
  const destination = await destinationFor(paths, options, options.axes ? [options.axes] : []);
  const given = options.axes === undefined ? undefined : await readAxes(options.axes);
  const figures: Figure[] = [];
  const sources: Source[] = [];
  const exitCodes = new Set<number>();
  for (const [index, path] of paths.entries()) {
    const progress = paths.length > 1 ? `[${index + 1}/${paths.length}] ` : '';
    try {
      const found = await about(path, async () => {
        const source = await openSource(path);
        const siblings = destination.files ? [] : figures;
        showProgress(`${progress}${path}: looking at the figure…`);
        const { own, unread } =
          options.page === 'all'
            ? await allDigitized(everyChartIn(source, siblings, paths.length > 1 && !destination.files), given, options)
            : await digitized(await openChart(source, options.page, siblings), given, options);
        for (const line of unread) say(`${path}: ${line}`);
        if (unread.length) exitCodes.add(EXIT.unsure);
        // A batch could not hold them all.
        sources.push(destination.needsSources ? source : { ...source, bytes: new Uint8Array() });
        return withSureOnly(projectOf(own, sources), options);
      });
      showProgress('');
      const project = withGivenSpread(withSnapLists(found, options), options);
      if (progress) say(`${progress}${path}: ${found.figures.flatMap(({ series }) => series).length} series`);
      sayCautions(project);
      if (destination.files) await destination.write(project, destination.files[index]);
      else figures.push(...project.figures);
    } catch (error) {
      if (exitCodeOf(error) === EXIT.usage && paths.length === 1) throw error;
      say(progress + causeOf(error));
      exitCodes.add(exitCodeOf(error));
    }
  }
  if (figures.length) await destination.write(projectOf(figures, sources));
  if (exitCodes.size) process.exitCode = Math.min(...exitCodes);
}

const projectOf = (figures: readonly Figure[], sources: readonly Source[]): Project => ({
  name: figures[0].name,
  sources,
  figures,
});
