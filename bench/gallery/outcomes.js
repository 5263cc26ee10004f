// The signs of each series that Find all gives, beside whether it is right. The confidence is fitted to these.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { median } from 'd3-array';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { surveyedChart } from '../../src/vision/chart.ts';
import { allSeries, plotsOf } from '../../src/vision/digitize.ts';
import { plotAt } from '../../src/vision/layout/axes/plot.ts';
import { surveyorOf } from '../../src/vision/survey.ts';
import { judge } from './judge.js';
import { shipped } from './other-maps.js';

const GOOD_SHARE = 0.9;

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function chartIn(image, name, surveys) {
  const kept = surveys && join(surveys, `${name}.bin`);
  const surveyed = async (raster) => ({ raster, ...(await surveyorOf({ raster }, await shipped()).seen()) });
  const isKept = kept && existsSync(kept);
  const { raster, ...survey } = isKept
    ? deserialize(readFileSync(kept))
    : await surveyed(await decodeRaster(readFileSync(image), 1));
  if (kept && !isKept) {
    mkdirSync(surveys, { recursive: true });
    writeFileSync(kept, serialize({ raster, ...survey }));
  }
  return surveyedChart({ raster }, { seen: async () => survey, stated: async () => undefined }, await shipped());
}

async function seriesIn(chart, plot) {
  const { series, onSecondY } = await allSeries(chart, { plot, axes: blankAxes(''), hasSecondY: true });
  return [...series, ...onSecondY];
}

/** A series with a doubt of its own is not sure whatever its signs, and says nothing about them. */
function outcomeOf({ kind, signs = [], doubts = [], band }, isGood, source) {
  if (band?.isAlone || doubts.some(({ reason }) => signs.every((sign) => sign.reason !== reason))) return [];
  return { kind, isGood, source, signs: Object.fromEntries(signs.map(({ name, strength }) => [name, strength])) };
}

/** The gallery's charts in a folder, each with its truth. */
export async function* chartsIn(folder, surveys) {
  for (const name of readdirSync(folder).filter((each) => /^\d+\.json$/.test(each))) {
    const truth = readJson(join(folder, name));
    yield { truth, chart: await chartIn(join(folder, `${truth.seed}.png`), truth.seed, surveys) };
  }
}

export async function galleryOutcomes(folder, surveys) {
  const outcomes = [];
  for await (const { truth, chart } of chartsIn(folder, surveys)) {
    const series = [];
    for (const plot of await plotsOf(chart)) series.push(...(await seriesIn(chart, plot)));
    const verdicts = judge(truth, { series }, truth.pixels_per_unit).filter(({ given }) => given);
    outcomes.push(
      ...verdicts.flatMap(({ given, found, right }) =>
        outcomeOf(given, Math.min(found, right) >= GOOD_SHARE, truth.seed),
      ),
    );
  }
  return outcomes;
}

/** The set's own judge lies beside its folder. Figures that are tagged `unseen` are for totals only, and are left out. */
export async function publishedOutcomes(folder, surveys) {
  const { matchSeries } = await import(pathToFileURL(resolve(folder, '../judge.mjs')).href);
  const outcomes = [];
  for (const figure of readdirSync(folder)
    .map((name) => join(folder, name))
    .filter((each) => existsSync(join(each, 'answer.json')))) {
    const answer = readJson(join(figure, 'answer.json'));
    if (answer.tags.includes('unseen')) continue;
    const chart = await chartIn(join(figure, answer.image), basename(figure), surveys);
    const [px, py] = [0, 1].map((axis) =>
      median(
        answer.series.flatMap(({ pixels }) => pixels),
        (at) => at[axis],
      ),
    );
    const { verdicts, extra } = matchSeries(answer, await seriesIn(chart, plotAt(await plotsOf(chart), { px, py })));
    const judged = [
      ...verdicts.filter(({ got }) => got),
      ...(answer.complete ? extra.map((got) => ({ got, good: false })) : []),
    ];
    outcomes.push(...judged.flatMap(({ got, good }) => outcomeOf(got, good, answer.source.repo)));
  }
  return outcomes;
}
