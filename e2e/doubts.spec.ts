// From projects that hold doubts, so that nothing here depends on when a search has one.
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { range } from 'd3-array';
import { readFileSync } from 'node:fs';
import { IMAGE, SAMPLES } from '../scripts/sample-charts.js';
import { createProject, newId } from '../src/core/project/create.ts';
import { addMark, setMarkText } from '../src/core/project/edits/axes.ts';
import { together } from '../src/core/project/edits/edit.ts';
import { addFoundSeries } from '../src/core/project/edits/found.ts';
import { writeProjectFile } from '../src/formats/project-file.ts';
import { fileOf, samplePath, test } from './app.ts';
import { at, chartOf, curve } from './charts.ts';

test.use({ viewport: { width: 1280, height: 720 } });

function place(x, y) {
  const [px, py] = at(x, y);
  return { px, py };
}

/** Over the axes of the time-course sample. */
function projectOf(bytes, ...found) {
  const blank = createProject({ name: 'chart.png', mediaType: 'image/png', bytes }, IMAGE);
  const axesId = blank.figures[0].axes[0].id;
  const mark = (axis, where, value, id = newId()) => [
    addMark(axesId, axis, id, where),
    setMarkText(axesId, id, `${value}`),
  ];
  const project = together(
    'set up',
    ...[0, 25].flatMap((x) => mark('x', place(x, 0), x)),
    ...[0, 100].flatMap((y) => mark('y', place(0, y), y)),
    addFoundSeries(
      axesId,
      found.map((each) => ({ colour: '#1f77b4', route: 'image', ...each })),
    ),
  ).apply(blank);
  const legend = [{ text: 'Late', corners: [place(20, 95), place(24, 88)] }];
  const figures = [{ ...project.figures[0], legend }];
  return fileOf('doubts.plotsnap', Buffer.from(writeProjectFile({ ...project, figures })));
}

const { xs, series } = SAMPLES['time-course'];
const [treated, control] = [series.Treated, series.Control].map((ys) => xs.map((x, k) => place(x, ys[k])));
const [LEFT_OUT, STRAY] = ['Two markers like these were left out.', 'This point lies on <b>no</b> marker.'];
const stray = place(20, 50);

const markers = () =>
  projectOf(
    readFileSync(samplePath('time-course')),
    { kind: 'markers', name: 'Control', points: control, colour: '#d95f02' },
    {
      kind: 'markers',
      name: 'Treated',
      points: [...treated.slice(0, 2), ...treated.slice(4, 6), stray, treated[6]],
      doubts: [
        { reason: LEFT_OUT, at: treated[3], remedy: { kind: 'add', points: treated.slice(2, 4) } },
        { reason: STRAY, at: stray, remedy: { kind: 'remove', points: [stray] } },
      ],
    },
  );

const calloutIn = (page) => page.getByRole('group', { name: /^Doubt about/ });
const cautionsIn = (page) => page.getByRole('region', { name: 'Before you export' });
const exported = async (app) => JSON.parse((await app.downloadAs(/^JSON/)).buffer).series;

test('a doubt shows at its place and beside Export, and one click mends it', async ({ app, page }) => {
  const callout = calloutIn(page);
  await app.open(markers());
  await expect(callout).toContainText(LEFT_OUT);
  await expect(cautionsIn(page)).toContainText(`“Treated”: ${LEFT_OUT}`);
  await expect(page.locator('.step', { hasText: 'Find all series' }).locator('.badge')).toHaveText('!');
  for (const field of [...(await app.field('Series name').all()), app.field('Snap X values')])
    await expect(field).toBeInViewport({ ratio: 1 });
  const box = await callout.boundingBox();
  for (const { px, py } of [...treated, ...control]) {
    const [x, y] = await app.onScreen([px, py]);
    expect(x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height).toBe(false);
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await exported(app)).toMatchObject([
    { sure: true },
    { sure: false, doubts: [expect.stringContaining(LEFT_OUT), expect.stringContaining(STRAY)] },
  ]);

  await app.button('Add 2 markers').hover();
  await expect(page.locator('.remedy-marks')).toHaveCSS('opacity', '1');
  await app.button('Add 2 markers').click();
  await expect(callout).toContainText(STRAY);
  await app.button('Remove 1 marker').click();
  await expect(callout).toBeHidden();
  await expect(app.canvas).toBeFocused();
  await expect(cautionsIn(page)).not.toContainText('warning');
  expect((await exported(app))[1]).toMatchObject({ sure: true, points: xs.map((x) => ({ x: expect.closeTo(x) })) });

  await app.button('Undo').click();
  await expect(callout).toContainText(STRAY);
});

test('a dismissal is undone and saved like any edit, and a correction by hand settles a doubt', async ({
  app,
  page,
}) => {
  const callout = calloutIn(page);
  await app.open(markers());
  await app.button('It’s right').click();
  await expect(callout).toContainText(STRAY);
  await app.button('Undo').click();
  await expect(callout).toContainText(LEFT_OUT);
  await app.button('Redo').click();
  await app.saved();
  await page.reload();
  await expect(app.button('Treated is not sure: show its 1 doubt')).toBeVisible();
  await expect(callout).toContainText(STRAY);
  await expect(app.rows).toHaveCount(13);

  await app.click([stray.px, stray.py]);
  await page.keyboard.press('Delete');
  await expect(app.rows).toHaveCount(12);
  await expect(callout).toBeHidden();
});

test('the warning beside a series leads to the place, and Esc closes the callout', async ({ app, page }) => {
  const callout = calloutIn(page);
  await app.open(markers());
  await page.getByLabel('Work on Control').check();
  await expect(callout).toBeHidden();
  await app.wheelAt(at(24, 95), -1200);
  await app.button('Treated is not sure').click();
  await expect(callout).toBeFocused();
  await expect(app.page.locator('.doubt-place').first()).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(callout).toBeHidden();
  await app.button(`Doubt 1: ${LEFT_OUT}`).click();
  await app.button('Next doubt').click();
  await expect(callout).toContainText(STRAY);
});

test('a curve is led through the waypoint that its doubt proposes', async ({ app, page }) => {
  const line = (x) => 10 + 3.2 * x;
  const points = range(1, 14, 0.05).map((x) => ({ ...place(x, line(x)), uncertainty: 0.1 }));
  const remedy = { kind: 'via', at: place(23, line(23)) };
  const doubts = [{ reason: 'The line goes on beyond this end.', at: points.at(-1), remedy }];
  await app.open(projectOf((await chartOf(curve(line))).buffer, { kind: 'curve', points, doubts }));
  await app.button('Trace that way').click();
  await expect(calloutIn(page)).toBeHidden();
  const [{ sure, points: mended }] = await exported(app);
  expect(sure).toBe(true);
  expect(mended.at(-1).x).toBeGreaterThan(22.5);
  await app.button('Undo').click();
  await expect(calloutIn(page)).toBeVisible();
});

test('the queue is worked by keyboard, and what was settled stays so after a reload', async ({ app, page }) => {
  const card = page.getByRole('region', { name: 'Review', exact: true });
  await app.open(markers());
  await app.button('Review 2 warnings and 2 series').click();
  await expect(card).toBeFocused();
  await expect(page.getByRole('button', { name: /^Crop \d+, point/ })).toHaveCount(8);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.press('1');
  await expect(card).toContainText(STRAY);
  await page.keyboard.press('Delete');
  await page.keyboard.press('Enter');
  await expect(card).toContainText('“Control”, 7 markers, has not been checked.');
  await page.keyboard.press('Enter');
  await app.saved();
  await page.reload();
  await app.button('Review 1 unchecked series').click();
  await expect(card).toContainText('“Treated”, 7 markers, has not been checked as a whole.');
});

test('a series is split at a crop, named from the legend, and merged again', async ({ app, page }) => {
  const names = () => app.field('Series name').evaluateAll((fields) => fields.map(({ value }) => value));
  const choose = async (item) => {
    await app.button('More for series').click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await app.open(projectOf(readFileSync(samplePath('time-course')), { kind: 'markers', name: 'All', points: control }));
  await choose('Check its points');
  await app.button('Crop 5, point').click();
  await choose('Split in two');
  await app.button('Name the series “Late”').click();
  expect(await names()).toEqual(['All', 'Late']);
  await expect(page.getByRole('region', { name: 'Crops of Late' })).toContainText('3 crops');
  await choose('Merge into another series');
  await page.getByRole('dialog').getByRole('button', { name: /^All/ }).click();
  await expect(page.getByRole('region', { name: 'Crops of All' })).toContainText('7 crops');
});

test('of thousands of points, only the crops in sight are drawn', async ({ app, page }) => {
  const points = range(5000).map((k) => place(k / 200, k % 97));
  await app.open(projectOf(readFileSync(samplePath('time-course')), { kind: 'markers', name: 'Cloud', points }));
  await app.button('Review 1 unchecked series').click();
  await expect(page.getByRole('region', { name: 'Review', exact: true })).toBeFocused();
  await page.keyboard.press('End');
  await expect(app.button('Crop 5000, point')).toBeInViewport();
  expect(await page.locator('.crop').count()).toBeLessThan(30);
});
