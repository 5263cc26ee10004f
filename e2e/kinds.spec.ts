// Each kind of axes, set by following the app's guidance, and read at a point whose values are known.
import { expect } from '@playwright/test';
import { CASES } from '../tests/axes-cases.ts';
import { samplePath, test } from './app.ts';
import { at, chartOf } from './charts.ts';

test.use({ recognises: false });

const SCALES = { date: 'Date or time', reciprocal: /^Reciprocal Spaced/, probability: 'Probability' };

async function chooseFromMenu(app, menu, item) {
  await app.button(menu).click();
  await app.page.getByRole('menuitem', { name: item }).click();
}

async function place(app, points = [], letter = '') {
  for (const [k, { px, py, value }] of points.entries()) {
    await app.zoomedClick([px, py]);
    if (letter) await app.field(`${letter}${k + 1}`).fill(String(value));
  }
}

async function valuesAt(app, [px, py]) {
  await app.button('Add points').click();
  await app.zoomedClick([px, py]);
  return Object.values((await app.csv())[0]).slice(1);
}

const expectClose = (texts, values) =>
  expect(texts.map((text, k) => Number(text) / values[k])).toEqual(values.map(() => expect.closeTo(1, 1.7)));

test.beforeEach(async ({ app }) => {
  await app.open(samplePath('time-course'));
  await expect(app.canvas).toBeVisible();
});

for (const name of ['dates', 'times of day', 'reciprocal', 'probability', 'broken']) {
  test(`a scale of its own: ${name}`, async ({ app, page }) => {
    const { axes, probes } = CASES[name];
    const [first, ...others] = axes.x.points;
    await app.button('Set axes by hand').click();
    await page.getByLabel('Draw marks to nearby ticks').uncheck();
    await place(app, [first, others.pop()], 'X');
    await place(app, axes.y.points, 'Y');
    await chooseFromMenu(app, 'More scales for X', SCALES[axes.x.scale] ?? 'Broken or uneven');
    for (const [k, { px, py, value }] of others.entries()) {
      await app.button('Add X mark').click();
      await app.zoomedClick([px, py]);
      await app.field(`X${k + 3}`).fill(String(value));
    }
    if (axes.x.scale !== 'date') return expectClose(await valuesAt(app, probes[0]), probes[0].slice(2));
    await app
      .field('Snap X values')
      .fill(name === 'dates' ? '2020-01-29..2020-03-29 step 1 month' : '08:00..14:00 step 30 min');
    expect((await valuesAt(app, probes[0]))[0]).toMatch(name === 'dates' ? /^2020-02-29$/ : /^10:30/);
  });
}

const GUIDED = {
  polar: ['Polar', (axes) => [[axes.anchors], [axes.y.points, 'R'], [axes.x.points, 'θ']]],
  ternary: ['Ternary', (axes) => [[axes.anchors]]],
  pixels: ['Plain pixels', () => []],
  perspective: ['Photo taken at an angle', (axes) => [[axes.anchors]]],
};

for (const [name, [type, steps]] of Object.entries(GUIDED)) {
  test(`a kind of its own: ${name}`, async ({ app, page }) => {
    const { axes, probes } = CASES[name];
    await page.getByLabel('Type').selectOption(type);
    for (const [points, letter] of steps(axes)) await place(app, points, letter);
    if (name === 'perspective')
      for (const [field, value] of Object.entries({ X1: 0, X2: 10, Y1: 0, Y2: 100 }))
        await app.field(field).fill(String(value));
    expectClose((await valuesAt(app, probes[0])).slice(0, 2), probes[0].slice(2));
  });
}

test('a chart recorder', async ({ app, page }) => {
  const { axes, probes } = CASES.recorder;
  await page.getByLabel('Type').selectOption('Circular chart recorder');
  await place(app, axes.anchors);
  await place(app, axes.y.points, 'V');
  await place(app, axes.x.points, 'T');
  const [time, value] = await valuesAt(app, probes[0]);
  expect([time.slice(0, 4), Number(value)]).toEqual([expect.stringMatching(/06:0|05:5/), expect.closeTo(70, 0)]);
});

test('a map, with a distance, an angle and an area in its unit', async ({ app, page }) => {
  const { axes, probes } = CASES.map;
  await page.getByLabel('Type').selectOption('Map with a scale bar');
  await place(app, axes.x.points, 'S');
  await app.field('Scale bar unit').fill('km');
  expectClose(await valuesAt(app, probes[0]), [20, 10]);

  await app.button(/^Measure$/).click();
  const corners = [
    [200, 600],
    [500, 600],
    [500, 200],
  ];
  for (const [kind, points] of Object.entries({
    Distance: [corners[0], corners[2]],
    Angle: corners,
    Area: [...corners, corners[0]],
  })) {
    await page.getByRole('radio', { name: kind }).check();
    for (const point of points) await app.click(point);
  }
  const list = page.getByRole('list', { name: 'Measurements' });
  await expect(list).toContainText(/Distance 1: (49\.9|50).* km.*Angle 1: 90°.*Area 1: (59|60)\d.* km²/s);
  const { buffer } = await app.downloadAs('Measurements');
  expect(buffer.toString()).toMatch(/Angle 1,angle,90,°/);
});

test('a colour bar gives Z at a point and on a grid', async ({ app }) => {
  const ramp = '<linearGradient id="g"><stop stop-color="#00f"/><stop offset="1" stop-color="#f00"/></linearGradient>';
  // The figure that is open has the same button, and would take the click.
  await app.button('Projects').click();
  await app.calibrate(
    'time-course',
    await chartOf(
      ramp,
      '<rect x="152" y="100" width="978" height="636" fill="url(#g)"/><rect x="200" y="820" width="400" height="24" fill="url(#g)"/>',
    ),
  );
  await chooseFromMenu(app, 'More for these axes', 'Add a colour bar');
  await place(
    app,
    [
      { px: 200, py: 832, value: 0 },
      { px: 600, py: 832, value: 50 },
    ],
    'Z',
  );
  expectClose(await valuesAt(app, at(10, 50)), [10, 50, 20]);
  await app.field('Grid X values').fill('15; 20');
  await app.field('Grid Y values').fill('30');
  await app.button('Sample the grid').click();
  expectClose(
    (await app.csv()).slice(1).map(({ z }) => z),
    [30, 40],
  );
});
