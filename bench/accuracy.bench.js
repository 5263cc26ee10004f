// How often each route gives a clean result, on charts that Vega-Lite draws from random data. SEED picks other charts.
import { median, range, sum } from 'd3-array';
import { decodeRaster } from '../src/node/decode-raster.ts';
import { analysable } from '../src/node/networks.ts';
import { openVectorDocument } from '../src/node/vector-runtime.ts';
import { axesFromFound } from '../src/core/axes/create-axes.ts';
import { calibrate } from '../src/core/axes/kinds.ts';
import { allSeries, plotsOf, seriesAt } from '../src/vision/digitize.ts';
import { draw } from './charts/draw.js';
import { CLASSES } from './charts/invent.js';
import { areAllClean, axesMiss, judgeSeries } from './charts/judge.js';

const CHARTS_PER_CLASS = 6;
const FIRST_SEED = CHARTS_PER_CLASS * Number(process.env.SEED ?? 0) + 1;

async function measure(name, seed) {
  const { svg, png, answer } = await draw(name, seed);
  const chart = analysable({ raster: await decodeRaster(png) });
  const clicks = await Promise.all(
    answer.series.map(async (wanted) =>
      judgeSeries(wanted, await seriesAt(chart, [{ px: wanted.at[0], py: wanted.at[1] }])),
    ),
  );
  const [plot] = await plotsOf(chart);
  if (!plot || plot.x.doubt || plot.y.doubt) return { clicks, isDeclined: true };
  const axes = axesFromFound(plot, '');
  const drawing = await (
    await openVectorDocument(Buffer.from(svg))
  ).drawing(1, [answer.zoom, 0, 0, answer.zoom, 0, 0], chart.raster);
  const withPaths = analysable({ raster: chart.raster, drawing });
  const [fromPixels, fromPaths] = [
    (await allSeries(chart, { plot, axes })).series,
    (await allSeries(withPaths, { axes })).series,
  ];
  return {
    clicks,
    miss: axesMiss(answer, plot, calibrate(axes).calibration),
    auto: areAllClean(answer, fromPixels),
    vector: areAllClean(answer, fromPaths),
  };
}

function summary(results) {
  const clean = results.flatMap(({ clicks }) => clicks).filter(({ isClean }) => isClean);
  const count = (holds) => `${results.filter(holds).length}/${results.length}`;
  return {
    'one click': `${clean.length}/${sum(results, ({ clicks }) => clicks.length)}`,
    'median error, px': Number(median(clean, ({ error }) => error)?.toFixed(2)),
    'axes within 1 px': count(({ miss }) => miss <= 1),
    declined: results.filter(({ isDeclined }) => isDeclined).length,
    wrong: results.filter(({ miss }) => miss > 3).length,
    'find all': count(({ auto }) => auto),
    'find all, SVG': count(({ vector }) => vector),
  };
}

const results = {};
for (const name of Object.keys(CLASSES)) {
  results[name] = [];
  for (const seed of range(FIRST_SEED, FIRST_SEED + CHARTS_PER_CLASS)) results[name].push(await measure(name, seed));
}
const rows = Object.entries({ ...results, all: Object.values(results).flat() });
console.table(Object.fromEntries(rows.map(([name, own]) => [name, summary(own)])));
