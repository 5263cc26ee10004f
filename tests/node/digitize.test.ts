// The built library, as a pipeline would call it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ENCODINGS } from '../images.ts';
import { pdfOf } from '../pdf.ts';
import { meansPage } from '../studies.ts';

const library = await import(new URL('../../dist/cli/digitize.js', import.meta.url).href);
const { digitize } = library;
const SAMPLE = 'src/app/samples/time-course.png';
const bytes = readFileSync(SAMPLE);

test('it exports one function, which gives what the command line prints', async () => {
  expect(Object.keys(library)).toEqual(['digitize']);
  const [steps, remarks] = [[], []];
  const result = await digitize(bytes, {
    snapX: [0, 4, 8, 30],
    onProgress: (step) => steps.push(step),
    onRemark: (remark) => remarks.push(remark),
  });
  const flags = ['digitize', SAMPLE, '--snap-x', '0, 4, 8, 30', '--format', 'json'];
  expect(result).toEqual(
    JSON.parse(execFileSync(process.execPath, ['dist/cli/plotsnap.js', ...flags], { stdio: 'pipe' })),
  );
  expect(result.series.map(({ name }) => name)).toEqual(['Treated', 'Control']);
  expect(steps).toContain('Figure: finding the series…');
  expect(remarks.join()).toContain('Some points of one series share an X.');

  const { px, py } = result.series[1].points[1];
  const again = await digitize(bytes, { axes: result.axes, at: [[{ px, py }]], kind: 'markers' });
  expect(again.series).toMatchObject([
    { points: expect.arrayContaining([expect.objectContaining({ px: expect.closeTo(px, 0) })]) },
  ]);
});

test('a signal stops work that has begun or is waiting, and later calls still work', async () => {
  const stopping = new AbortController();
  const options = { signal: stopping.signal, onProgress: () => stopping.abort(new Error('Enough.')) };
  const outcomes = await Promise.allSettled(Array.from({ length: 6 }, () => digitize(bytes, options)));
  expect(outcomes.map(({ reason }) => reason?.message)).toEqual(Array(6).fill('Enough.'));
  await expect(digitize(bytes, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  await expect(digitize(await ENCODINGS.PNG())).rejects.toMatchObject({ code: 'unsure' });
});

test.each([
  [Buffer.from('no image'), {}, 'unreadable', 'neither a project'],
  [SAMPLE, {}, 'usage', 'Give the bytes'],
  [bytes, { snapx: '1' }, 'usage', 'no option snapx'],
  [bytes, { page: 0 }, 'usage', 'page is not valid'],
  [bytes, { page: 'all', plot: 1 }, 'usage', 'about one page'],
  [bytes, { axes: { x: {} } }, 'unreadable', 'x.points needs at least 2'],
])('a failure has a code and names its cause: %#', async (given, options, code, cause) => {
  await expect(digitize(given, options)).rejects.toMatchObject({ code, message: expect.stringContaining(cause) });
});

test('what the points are, and the side of their error bars, reach the result', async () => {
  const options = { errorBars: 'range', centre: 'median', errorSide: 'upper' };
  const [{ centre, points }] = (await digitize(pdfOf([meansPage()]), options)).series;
  expect([centre, points[0].yLow, points[0].yHigh > points[0].y]).toEqual(['median', undefined, true]);
});
