// Draws the sample charts with Vega-Lite into src/app/samples.
import sharp from 'sharp';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { IMAGE, PLOT, SAMPLES } from './sample-charts.js';

/** @param {'x' | 'y'} field @param {import('./sample-charts.js').SampleAxis} axis */
const position = (field, { title, scale, domain, ticks }) => ({
  field,
  type: /** @type {const} */ ('quantitative'),
  scale: { type: scale, domain, nice: false },
  axis: { title, values: ticks, format: '~f' },
});

for (const [name, { title, x, y, xs, series }] of Object.entries(SAMPLES)) {
  const values = Object.entries(series).flatMap(([name, ys]) => ys.map((y, k) => ({ name, x: xs[k], y })));
  const { left, top, width, height } = PLOT;
  const { spec } = compile({
    title: { text: title, fontSize: 30, offset: 28 },
    width,
    height,
    autosize: 'none',
    padding: { left, top, right: IMAGE.width - left - width, bottom: IMAGE.height - top - height },
    data: { values },
    encoding: {
      x: position('x', x),
      y: position('y', y),
      color: { field: 'name', sort: null, title: null, scale: { range: ['#27496d', '#c98a2b'] } },
    },
    layer: [
      { mark: { type: 'line', strokeWidth: 2.5, clip: false } },
      { mark: { type: 'circle', size: 240, opacity: 1, clip: false } },
    ],
    config: {
      font: 'Liberation Sans, Arial',
      view: { stroke: null },
      legend: {
        orient: name === 'power-law' ? 'top-right' : 'top-left',
        labelFontSize: 22,
        labelLimit: 400,
        symbolSize: 240,
        offset: 24,
      },
      axis: {
        // Vega would otherwise move ticks to whole pixels, off their values.
        translate: 0,
        tickRound: false,
        grid: false,
        labelFlush: false,
        labelFontSize: 22,
        labelPadding: 8,
        titleFontSize: 24,
        titleFontWeight: 'normal',
        titlePadding: 18,
        tickSize: 10,
        tickWidth: 2,
        tickColor: '#222',
        domainWidth: 2,
        domainColor: '#222',
      },
    },
  });
  const svg = await new View(parse(spec), { renderer: 'none' }).toSVG();
  await sharp(Buffer.from(svg)).png({ palette: true }).toFile(`src/app/samples/${name}.png`);
}
