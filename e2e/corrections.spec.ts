import { expect } from '@playwright/test';
import { test } from './app.ts';
import { at, blank, chartOf, curve } from './charts.ts';

const dot = (x, y) => `<circle cx="${at(x, y)[0]}" cy="${at(x, y)[1]}" r="7"/>`;
const label = (x, y, words) =>
  `<text x="${at(x, y)[0] + 16}" y="${at(x, y)[1] + 6}" font-family="sans-serif" font-size="18">${words}</text>`;
const beside = ([px, py], dx, dy) => [px + dx, py + dy];

async function working(app, tool, chart) {
  await app.calibrate('time-course', await chart);
  await app.button(tool).click();
}

const exported = async (app) => (await app.csv()).map((row) => Object.values(row).map(Number).slice(-2));
const before = (points, limit) => points.filter(([x]) => x < limit);
const worstMiss = (points, formula) => Math.max(...points.map(([x, y]) => Math.abs(y - formula(x))));
const near = (x, y) => [expect.closeTo(x, 1.6), expect.closeTo(y, 0.9)];

/** Does something, and waits until the search for it is in the document. */
async function settled(app, act) {
  await act();
  await expect(app.page.getByText(/Searching…|Looking at the figure…/)).toHaveCount(0);
}

test('a click on a marker that its series lacks adds it, and only a second click says that it is there', async ({
  app,
}) => {
  const dots = [
    [4, 20],
    [8, 35],
    [8, 60],
    [16, 45],
    [21, 70],
  ];
  await working(app, 'Extract', chartOf(...dots.map((xy) => dot(...xy)), dot(12, 80), label(12, 80, 'Site B')));
  await app.click(at(4, 20));
  await expect(app.rows).toHaveCount(6);
  await app.button('Select').click();
  await app.click(at(12, 80));
  await app.page.keyboard.press('Delete');
  await expect(app.rows).toHaveCount(5);
  await app.button('Extract').click();
  await app.click(beside(at(12, 80), 3, -2));
  await expect(app.page.getByText('Added the marker to “Series 1”.')).toBeVisible();
  expect((await exported(app))[3]).toEqual(near(12, 80));
  await app.click(at(12, 80));
  await expect(app.page.getByText('That is “Series 1” already.')).toBeVisible();
  await expect(app.rows).toHaveCount(6);
  await app.button('Undo').click();
  await expect(app.rows).toHaveCount(5);
});

test('dragging the end of a dashed trace changes only that end, also after undo and a reload', async ({
  app,
  page,
}) => {
  const solid = (x) => 85 - 2.6 * x;
  const dashed = (x) => solid(x) - 9 * Math.sin((Math.PI * (x - 1)) / 26);
  const hole = blank(...at(16, dashed(16) + 2), at(19, 0)[0] - at(16, 0)[0], 110);
  await working(app, 'Extract', chartOf(curve(dashed, 'stroke="#000" stroke-dasharray="10 8"'), hole, curve(solid)));
  await settled(app, () => app.click(at(9, dashed(9))));
  const first = await exported(app);
  const end = first.at(-1);
  expect(end[0]).toBeLessThan(16.1);

  async function expectOnlyTheEndToChange() {
    await settled(app, () => app.drag(at(...end), at(23.8, dashed(23.8))));
    const mended = await exported(app);
    expect(before(mended, end[0] - 0.3)).toEqual(before(first, end[0] - 0.3));
    expect(mended.at(-1)[0]).toBeCloseTo(23.8, 0);
    expect(
      worstMiss(
        mended.filter(([x]) => x > 6),
        dashed,
      ),
    ).toBeLessThan(1.2);
    await app.button('Undo').click();
    expect(await exported(app)).toEqual(first);
  }
  await expectOnlyTheEndToChange();
  await app.saved();
  await page.reload();
  // The end of a trace that is not in hand can be dragged too.
  await app.button('New series').click();
  await app.button('Extract').click();
  await expectOnlyTheEndToChange();
});

test('guided clicks from the origin to the right give one line, and the same in another order', async ({
  app,
  page,
}) => {
  const pulse = (x) => 70 * (1 - Math.exp(-x)) * Math.exp(-x / 14) + 8 * Math.sin(x);
  const points = Array.from({ length: 241 }, (_, step) => at(step / 10, pulse(step / 10)));
  await working(
    app,
    'Extract',
    chartOf(`<polyline points="${points.join(' ')}" fill="none" stroke="#000" stroke-width="2"/>`),
  );
  await page.getByLabel('Guided').check();
  async function traced(...xs) {
    for (const x of xs) await settled(app, () => app.click(at(x, pulse(x))));
    return exported(app);
  }
  const line = await traced(0, 0.6, 4, 9, 16, 24);
  expect(line.filter(([x], k) => k && x < line[k - 1][0] - 0.02)).toEqual([]);
  expect([line[0][0], line.at(-1)[0]]).toEqual([expect.closeTo(0, 0), expect.closeTo(24, 0)]);
  expect(
    worstMiss(
      line.filter(([x]) => x > 0.5),
      pulse,
    ),
  ).toBeLessThan(0.6);

  for (let step = 0; step < 5; step++) await app.button('Undo').click();
  await expect(app.rows).toHaveCount(0);
  expect(await traced(16, 4, 24, 0, 9, 0.6)).toEqual(line);
});

test('clicks by hand are drawn to markers and lines, in order and one undo each, unless Alt is held', async ({
  app,
  page,
}) => {
  const slope = (x) => 60 + x;
  await working(app, 'Add points', chartOf(dot(5, 20), dot(10, 35), curve(slope)));
  const clicks = [beside(at(10, 35), 2, 2), beside(at(14, slope(14)), 0, 2), at(18, 30), beside(at(5, 20), -2, 2)];
  for (const click of clicks) await app.click(click);
  await expect(app.rows).toHaveCount(4);
  // The first clicks are centred only once the figure is recognised, and an export does not wait that long.
  await app.saved();
  expect((await exported(app))[3]).toEqual(near(5, 20));
  const [marker, onLine, onPaper] = await exported(app);
  expect(marker).toEqual(near(10, 35));
  expect(worstMiss([onLine], slope)).toBeLessThan(0.08);
  expect(onPaper).toEqual([expect.closeTo(18, 1), expect.closeTo(30, 0)]);

  await app.button('Undo').click();
  expect(await exported(app)).toEqual([marker, onLine, onPaper]);
  await page.keyboard.down('Alt');
  await app.click(clicks[3]);
  await page.keyboard.up('Alt');
  // Searches are answered in order, so once this one has moved, none is left for the click before it.
  await app.click(beside(at(10, 35), -2, 2));
  await expect.poll(async () => (await exported(app))[4]).toEqual(near(10, 35));
  expect((await exported(app))[3][1]).toBeLessThan(19.8);

  await page.getByLabel('Centre clicks').uncheck();
  await app.saved();
  await page.reload();
  await app.button('Add points').click();
  await expect(page.getByLabel('Centre clicks')).not.toBeChecked();
});

test('the mask is painted at a size, erased, and undone in order with other edits', async ({ app, page }) => {
  const xs = [4, 8, 12, 16, 20];
  await working(app, 'Extract', chartOf(...xs.map((x) => dot(x, 40) + dot(x + 1, 46) + dot(x, 80))));
  const rows = async () => {
    await settled(app, () => app.click(at(4, 40)));
    const ys = (await exported(app)).map(([, y]) => Math.round(y));
    await app.button('Undo').click();
    return [40, 46, 80].map((y) => ys.filter((other) => other === y).length);
  };
  await app.button('Limit the search with a brush').click();
  await page.getByLabel('Brush size').fill('24');
  await app.drag(at(3, 40), at(22, 40));
  expect(await rows()).toEqual([5, 0, 0]);

  await app.button('Limit the search with a brush').click();
  await page.getByLabel('Brush size').fill('96');
  await app.drag(at(3, 40), at(22, 40));
  await app.button('Erase from the search').click();
  await app.drag(at(20.5, 30), at(20.5, 55));
  await page.keyboard.press('Escape');
  expect(await rows()).toEqual([4, 4, 0]);

  await app.button('Undo').click();
  expect(await rows()).toEqual([5, 5, 0]);
  await app.button('Undo').click();
  await app.button('Undo').click();
  await expect(app.button('No limit')).toHaveCount(0);
  await app.button('Redo').click();
  expect(await rows()).toEqual([5, 0, 0]);

  await app.saved();
  await page.reload();
  await app.button('Extract').click();
  expect(await rows()).toEqual([5, 5, 5]);
});
