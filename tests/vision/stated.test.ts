// A vector file is read without any network where its own text and paths answer, and only there.
import { expect, test } from 'vitest';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { chartOf as chartWith } from '../../src/vision/chart.ts';
import { allSeries, plotsOf, seriesAt } from '../../src/vision/digitize.ts';
import { disc, line } from '../marks.ts';
import { chartOf, frame, pixelAt, spot, text } from '../pdf.ts';

const refuse = () => Promise.reject(new Error('A network was asked.'));
const withoutNetworks = async (parts, options) =>
  chartWith(await chartOf(parts.join('\n'), options), {
    recogniser: refuse,
    reader: refuse,
    matcher: refuse,
    identity: refuse,
  });

const RISE = [0.1, 0.4, 0.7, 0.9].map((u) => [u, u * u]);
const DOTS = [0.15, 0.35, 0.55, 0.75].map((u) => [u, 0.9 - u / 4]);
const DATA = [line(RISE, '1 0 0 RG 1.5 w'), ...DOTS.map((at) => disc(at))];
const near = (at) => ({ px: expect.closeTo(pixelAt(...at).px, 2), py: expect.closeTo(pixelAt(...at).py, 2) });

test('axes, titles, series and a click come from the file alone', async () => {
  const chart = await withoutNetworks([frame(), ...DATA]);
  const [{ x, y }] = await plotsOf(chart);
  expect([x.title, y.title]).toEqual(['Time (h)', 'Yield']);
  expect(x.ticks.map(({ value, px }) => [value, px])).toEqual(
    [0, 2, 4, 6, 8, 10].map((value) => [value, near([value / 10, 0]).px]),
  );
  const { series } = await allSeries(chart, { axes: blankAxes('') });
  expect(series).toMatchObject([{ points: RISE.map(near) }, { points: DOTS.map(near) }]);
  expect((await seriesAt(chart, [pixelAt(...DOTS[1])])).points).toMatchObject(DOTS.map(near));
  await expect(seriesAt(chart, [pixelAt(0.8, 0.1)])).rejects.toThrow('A network was asked.');
});

test.each([
  ['light', [frame(), ...DATA], 0],
  ['dark', ['0.1 g 0 0 400 300 re f', frame().replace('0 G 0 g', '1 G 1 g'), line(RISE, '1 1 0 RG 1.5 w')], 255],
])('the recogniser looks at a %s page only if it has ink that no path accounts for', async (_, parts, ink) => {
  expect(await plotsOf(await withoutNetworks(parts))).toHaveLength(1);
  const stained = await withoutNetworks(parts);
  const [{ px, py }, { data, width }] = [pixelAt(0.75, 0.125), stained.raster];
  for (let y = py; y < py + 16; y++) data.fill(ink, 4 * (y * width + px), 4 * (y * width + px + 16));
  await expect(plotsOf(stained)).rejects.toThrow('A network was asked.');
});

const COUNTDOWN = ['5', '4', '3', '2', '1'];
const outlinedMinus = (k) => `0 g ${spot(0, k / 4)[0] - 19} ${spot(0, k / 4)[1] - 0.5} 4.5 0.8 re f`;
const MINUS_AS_TWO =
  '/T << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding /ToUnicode 4 0 R >>';
const MAP = '/CIDInit /ProcSet findresource begin begincmap 1 beginbfchar <96> <0032> endbfchar endcmap end';

test.each([
  ['minus signs that are outlines', [frame({ y: COUNTDOWN }), ...COUNTDOWN.map((_, k) => outlinedMinus(k)), ...DATA]],
  [
    'a font that calls its minus a 2',
    [frame({ y: COUNTDOWN.map((label) => `-${label}`) }).replaceAll('/F ', '/T '), ...DATA],
    { fonts: MINUS_AS_TWO, form: MAP },
  ],
  ['a marker beside a word', [frame(), ...DATA, disc([0.6, 0.1]), text('Control', spot(0.64, 0)[0], spot(0, 0.08)[1])]],
  ['marks outside every plot', [frame(), ...DATA, ...[0.2, 0.5, 0.8].map((v) => disc([1.1, v]))]],
  ['a picture', [frame(), ...DATA, 'q 40 0 0 40 300 70 cm BI /W 1 /H 1 /CS /G /BPC 8 ID \x80 EI Q']],
])('the recogniser looks at a file with %s', async (_, parts, options) => {
  await expect(plotsOf(await withoutNetworks(parts, options))).rejects.toThrow('A network was asked.');
});

test('a curve in pieces, each with a clip of its own, is whole', async () => {
  const pieces = [RISE.slice(0, 3), RISE.slice(2)].map((own) => {
    const [[left, bottom], [right, top]] = [spot(...own[0]), spot(...own.at(-1))];
    return line(own, `${left - 1} ${bottom - 1} ${right - left + 2} ${top - bottom + 2} re W n 1 0 0 RG 1.5 w`);
  });
  const { series } = await allSeries(await withoutNetworks([frame(), ...pieces]), { axes: blankAxes('') });
  expect(series).toMatchObject([{ points: RISE.map(near) }]);
});
