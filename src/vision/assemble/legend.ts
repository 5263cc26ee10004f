import { centreOf } from '../../core/drawing/boxes.ts';
import { findPlots } from '../layout/axes/find-plots.ts';
import { distanceTo, type Plot } from '../layout/axes/plot.ts';
import { legendEntries } from '../layout/legend/entries.ts';
import { pageOf } from '../layout/text/page.ts';
import type { TextReader } from '../layout/text/read-line.ts';
import { readPhrase } from '../layout/text/read-phrase.ts';
import type { Drawn } from './in-paths.ts';
import type { NamedEntry } from './names.ts';

/** The entries that can be read, without those inside another plot. */
export async function legendFor(
  { raster, drawing }: Drawn,
  plot: Plot | undefined,
  textReader: TextReader,
): Promise<NamedEntry[]> {
  const others = findPlots(raster).filter((other) => plot && other !== plot);
  const legend: NamedEntry[] = [];
  for (const entry of legendEntries(raster)) {
    if (others.some((other) => !distanceTo(other, centreOf(entry.sample)))) continue;
    const text = await readPhrase({ page: pageOf(raster), textReader, drawing }, entry.word, 'right');
    if (/[\p{L}\d]/u.test(text)) legend.push({ ...entry, text });
  }
  return legend;
}
