// Charts that Vega-Lite drew, with their answers. `node bench/charts/save-fixtures.js` makes them.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { areAllClean, axesMiss, judgeSeries } from '../../bench/charts/judge.js';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { analysable } from '../../src/node/networks.ts';
import { axesFromFound } from '../../src/core/axes/create-axes.ts';
import { calibrate } from '../../src/core/axes/kinds.ts';
import { allSeries, plotsOf, seriesAt } from '../../src/vision/digitize.ts';

const FOLDER = 'tests/fixtures/charts';

describe.each(readdirSync(FOLDER).filter((file) => file.endsWith('.png')))('%s', async (file) => {
  const answer = JSON.parse(readFileSync(`${FOLDER}/${file.replace('.png', '.json')}`, 'utf8'));
  const chart = analysable({ raster: await decodeRaster(readFileSync(`${FOLDER}/${file}`)) });

  test('one click gives each series, and tells its kind', async () => {
    const found = await Promise.all(answer.series.map(({ at: [px, py] }) => seriesAt(chart, [{ px, py }])));
    const verdicts = answer.series.map((wanted, k) => judgeSeries(wanted, found[k]));
    expect(verdicts.map(({ isClean, error }) => isClean && error < 0.5)).toEqual(answer.series.map(() => true));
  });

  test('its axes are read, and all its series found and named', async () => {
    const [plot] = await plotsOf(chart);
    const axes = axesFromFound(plot, '');
    expect(axesMiss(answer, plot, calibrate(axes).calibration)).toBeLessThan(1);
    const { series: found } = await allSeries(chart, { plot, axes });
    expect(areAllClean(answer, found)).toBe(true);
    expect(answer.series.map((wanted) => found.find((each) => judgeSeries(wanted, each).isClean).name)).toEqual(
      answer.series.map(({ name }) => name),
    );
  });
});
