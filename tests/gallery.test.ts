// Charts that the five programs of the gallery drew, given to `digitize` with nothing else. See docs/gallery.md.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judge } from '../bench/gallery/judge.js';

const { digitize } = await import(new URL('../dist/cli/digitize.js', import.meta.url).href);
const FOLDER = 'tests/fixtures/gallery';
const charts = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8')));

test.each(charts)('every series is good, and there is no other: $program $kind, $style style', async (truth) => {
  const result = await digitize(readFileSync(`${FOLDER}/${truth.seed}.png`));
  const verdicts = judge(truth, result, truth.pixels_per_unit);
  expect(verdicts.map(({ isGood }) => isGood)).toEqual(truth.plots.flatMap(({ series }) => series.map(() => true)));
});
