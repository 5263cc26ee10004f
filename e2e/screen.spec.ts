import { expect } from '@playwright/test';
import { test } from './app.ts';
import { at, chartOf, curve } from './charts.ts';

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

test('a series takes its colour from the figure', async ({ app }) => {
  await traceCurves(app);
  const channels = (hex) => [1, 3, 5].map((from) => parseInt(hex.slice(from, from + 2), 16));
  for (const [k, colour] of COLOURS.entries()) {
    const taken = await app.page.getByLabel(`Colour of Series ${k + 1}`).inputValue();
    expect(channels(taken)).toEqual(channels(colour).map((value) => expect.closeTo(value, -1.5)));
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
      for (const tool of ['Extract', 'Add points', 'Draw', 'Repair', 'Select', 'Measure', 'Crop and turn']) {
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
