import { expect } from '@playwright/test';
import sharp from 'sharp';
import { IMAGE } from '../scripts/sample-charts.js';
import { overlap } from '../src/core/image/region.ts';
import { test } from './app.ts';
import { at, chartOf, curve, sideBySide } from './charts.ts';

const COLOURS = ['#2e9e44', '#7c3aed', '#d62728', '#000000'];

async function traceCurves(app) {
  await app.calibrate(
    'time-course',
    await chartOf(...COLOURS.map((colour, k) => curve((x) => 10 + 20 * k + x / 2, `stroke="${colour}"`))),
  );
  await app.button('Extract').click();
  for (const k of COLOURS.keys()) {
    await app.click(at(12, 16 + 20 * k));
    await expect(app.page.getByText(`as “Series ${k + 1}”`)).toBeVisible();
  }
}

test.describe('at 1280×720', () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test('the finished axes fold, so that the series and Snap X are in view', async ({ app }) => {
    await traceCurves(app);
    await expect(app.field('X1')).toBeHidden();
    for (const name of await app.field('Series name').all()) await expect(name).toBeInViewport({ ratio: 1 });
    await expect(app.field('Snap X values')).toBeInViewport({ ratio: 1 });

    await app.unfoldAxes();
    await app.field('X2').fill('');
    await app.field('X2').fill('50');
    await app.button('Add points').click();
    await expect(app.field('X1')).toBeVisible();
  });
});

test.describe('with panels at 1280×720', () => {
  test.use({ viewport: { width: 1280, height: 720 }, readsAxes: true });
  /** Loading the model takes a while on a busy machine. */
  const SLOW = { timeout: 60_000 };

  test('Snap X stays in view under a long list of series', async ({ app, page }) => {
    const colours = [...COLOURS, '#1f77b4', '#ff7f0e'];
    const { buffer } = await chartOf(
      ...colours.map((colour, k) => curve((x) => 8 + 14 * k + x / 2, `stroke="${colour}"`)),
    );
    const panels = await sideBySide('time-course', 'time-course');
    const drawn = sharp(panels.buffer).composite([{ input: buffer, left: 0, top: 0 }]);
    await app.open({ ...panels, buffer: await drawn.toBuffer() });
    await app.accept();
    await page.getByLabel('Snap every panel').check();
    await app.field('Snap X values').fill('0..25 step 5');
    await app.field('Read curves at Y').fill('10, 25, 40, 55, 70');
    await page.locator('.scroller').evaluate((steps) => steps.scrollTo(0, 0));

    const series = page.locator('.series-list');
    const inView = [page.getByLabel('Work on Axes 2'), app.field('Snap X values')];
    for (const part of [...inView, app.field('Series name').first(), app.button('Export CSV')])
      await expect(part).toBeInViewport({ ratio: 1 });

    await page.setViewportSize({ width: 1280, height: 600 });
    await series.getByText(/^\d+ more$/).click();
    await expect(app.field('Series name').first()).not.toBeInViewport();

    await page.setViewportSize({ width: 1280, height: 1000 });
    for (const name of await app.field('Series name').all()) await expect(name).toBeInViewport({ ratio: 1 });
    await expect(series.getByText(/^\d+ more$/)).toBeHidden();
    await expect(app.field('Snap X values')).toBeInViewport({ ratio: 1 });
  });

  test('an offer moves no button, its values cover neither the plot nor each other, and a tick brings out one that has no room', async ({
    app,
    page,
  }) => {
    await app.open(await sideBySide('time-course', 'time-course'));
    const byHand = await app.button('Set axes by hand').boundingBox();
    await expect(app.button('Use all 2')).toBeEnabled(SLOW);
    expect(await app.button('Set axes by hand').boundingBox()).toEqual(byHand);
    await app.button('Extract').click();
    await app.wheelAt([IMAGE.width, 5], 300);
    const boxes = await app
      .field(/^[XY] tick/)
      .evaluateAll((all) =>
        all
          .filter((field) => field.checkVisibility({ opacityProperty: true }))
          .map((field) => field.getBoundingClientRect().toJSON()),
      );
    expect(boxes.length).toBeGreaterThanOrEqual(4);
    const plot = await page.locator('.offered-ticks polygon').evaluate((own) => own.getBoundingClientRect().toJSON());
    expect(boxes.filter((box) => overlap(box, plot))).toEqual([]);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);

    const folded = page.locator('.tick.folded').last();
    const { x, y } = await folded.evaluate((tick) => tick.getBoundingClientRect().toJSON());
    await page.mouse.click(x, y);
    await expect(folded.getByRole('textbox')).toBeFocused();
    await expect(folded.getByRole('textbox')).toHaveCSS('opacity', '1');
  });
});

test('a series keeps the colour of its ink, and is drawn in another', async ({ app }) => {
  await traceCurves(app);
  const { datasetColl } = JSON.parse((await app.downloadAs('WebPlotDigitizer JSON')).buffer);
  const channels = (hex) => [1, 3, 5].map((from) => parseInt(hex.slice(from, from + 2), 16));
  for (const [k, colour] of COLOURS.entries()) {
    const ink = channels(colour).map((value) => expect.closeTo(value, -1.5));
    expect(datasetColl[k].colorRGB.slice(0, 3)).toEqual(ink);
    expect(channels(await app.page.getByLabel(`Colour of Series ${k + 1}`).inputValue())).not.toEqual(ink);
  }
});

for (const [width, height] of [
  [768, 1024],
  [1024, 768],
  [820, 1180],
  [1180, 820],
]) {
  test.describe(`on a tablet of ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true });

    test('nothing is clipped', async ({ app }) => {
      await app.startWith([4, 39], [16, 78]);
      const parts =
        '.top-bar, .toolbar, .next-step, .tool-options, .stage-foot, .scroller, .export-buttons, .readout, .panel-heading, [role=grid]';
      for (const tool of ['Extract', 'Add points', 'Draw', 'Select', 'Measure', 'Crop and turn']) {
        await app.page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: tool }).click();
        await app.page.waitForLoadState('networkidle');
        const clipped = await app.page
          .locator(parts)
          .evaluateAll((all) =>
            all
              .filter(
                (part) =>
                  part.scrollWidth > part.clientWidth + 1 ||
                  (!part.matches('.scroller') && part.scrollHeight > part.clientHeight + 1),
              )
              .map((part) => part.className || part.role),
          );
        expect(clipped, tool).toEqual([]);
      }
    });
  });
}
