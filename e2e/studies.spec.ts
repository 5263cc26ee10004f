import { expect } from '@playwright/test';
import Papa from 'papaparse';
import sharp from 'sharp';
import { atRiskAt } from '../src/core/statistics/kaplan-meier.ts';
import { chartOf } from '../tests/pdf.ts';
import { ARMS, GROUPS, meansPage, survivalPage, TIMES } from '../tests/studies.ts';
import { fileOf, pixelOf, test } from './app.ts';

async function pngOf(content) {
  const { width, height, data } = (await chartOf(content)).raster;
  return fileOf(
    'trial.png',
    await sharp(data, { raw: { width, height, channels: 4 } })
      .png()
      .toBuffer(),
  );
}

test.describe('with a proposal', () => {
  test.use({ readsAxes: true });

  test('a figure of means goes to a summary table, and to a report', async ({ app, page }) => {
    await app.open(await pngOf(meansPage()));
    await app.accept(2);
    expect(Object.keys((await app.csv())[0])).not.toContain('sd');
    await expect(page.getByRole('group', { name: 'What the figure says' })).toContainText(
      'SE, in the plot, “Mean ± SEM”',
    );
    await app.button('Use this').click();
    await app.unfold('Export');
    await page.getByRole('radio', { name: 'Summary' }).check();
    const wanted = GROUPS.flatMap(({ name, means, error }, k) =>
      means.map((mean) => [name, expect.closeTo(mean, 0), expect.closeTo(error * (4 + k), -0.4), [16, 25][k]]),
    );
    expect((await app.csv()).map(({ group, mean, sd, n }) => [group, Number(mean), Number(sd), Number(n)])).toEqual(
      wanted,
    );

    await app.field(/^n$/).fill('4, 9');
    await expect(page.getByRole('alert')).toContainText('one for each of its 4 points');
    const { buffer } = await app.downloadAs('Report');
    const report = await page.context().newPage();
    await report.setContent(buffer.toString());
    await expect(report.getByRole('img', { name: 'trial, with what was taken from it' })).toBeVisible();
    await expect(report.getByRole('row', { name: /Found automatically.*SE, as stated in the plot/ })).toHaveCount(2);

    await page.getByLabel('Values are').selectOption('difference');
    await page.getByLabel('Sides').selectOption('upper');
    const effects = (await app.csv()).filter(({ effect }) => effect);
    expect(effects.map(({ mean, sd, se }) => [mean, sd, Math.round(se)])).toEqual(
      GROUPS[0].means.map(() => ['', '', GROUPS.find(({ name }) => name === effects[0].group).error]),
    );
  });

  test('a survival plot goes to its patients, and a wrong number at risk is named', async ({ app, page }) => {
    await app.open(await pngOf(survivalPage()));
    await app.accept(2);
    await app.button('Reconstruct').click();
    await page.getByRole('radio', { name: 'Work on Drug' }).check();
    await expect(page.getByRole('region', { name: 'Survival' })).toContainText(/[1-9]\d censor marks/);
    await expect(page.getByRole('status', { name: 'Reconstruction' })).toContainText('80 patients');
    const table = app.field('Times, and under them the numbers at risk');
    const counts = TIMES.map((time) => atRiskAt(ARMS[1].patients, time));
    // The readable start of a mistyped table must not stand in for it.
    await table.fill('0\n11');
    await table.fill('0 8\n11 2o');
    await expect(page.getByRole('alert')).toContainText('“2o” is not a number');
    await expect(page.getByRole('status', { name: 'Reconstruction' })).toHaveCount(0);
    for (const name of ['Placebo', 'Drug']) await page.getByRole('radio', { name: `Work on ${name}` }).check();
    await expect(page.getByRole('status', { name: 'Reconstruction' })).toContainText('80 patients');
    await table.fill(`${TIMES.join(' ')}\n${counts.with(1, 79).join(' ')}`);
    await expect(page.getByText(/^Between 0 and 8 the curve falls/)).toBeVisible();
    await app.button('Undo').click();
    await app.saved();
    await page.reload();

    const { data } = Papa.parse((await app.download(/^Patients/)).buffer.toString(), {
      header: true,
      skipEmptyLines: true,
    });
    for (const { name, patients } of ARMS) {
      const own = data.filter(({ arm }) => arm === name);
      expect(own).toHaveLength(patients.length);
      expect(
        Math.abs(own.filter(({ event }) => event === '1').length - patients.filter(({ event }) => event).length),
      ).toBeLessThanOrEqual(2);
    }
  });
});

test.describe('by hand', () => {
  test.use({ recognises: false });

  test('a point becomes a box, with an estimated mean', async ({ app, page }) => {
    await app.startWith([8, 50]);
    await app.unfold('Export');
    await expect(page.getByRole('radio', { name: 'Summary' })).toHaveCount(0);
    await app.button('More for series').click();
    await page.getByRole('menuitem', { name: 'Read as the medians of boxes' }).click();
    const offerBeyond = async (y, way) => {
      const [px, py] = pixelOf('time-course', 8, y);
      return [px, py - (way * 26) / (await app.view()).scale];
    };
    for (const [from, to] of [
      [50, 40],
      [50, 70],
      [40, 20],
      [70, 90],
    ])
      await app.drag(await offerBeyond(from, Math.sign(to - from)), pixelOf('time-course', 8, to));
    await page.getByLabel('Estimate mean and SD').check();
    await app.field(/^n$/).fill('30');
    const [row] = await app.csv();
    expect(Object.values(row).slice(2).map(Number)).toEqual(
      [50, 20, 90, 40, 70, 0, 30, 53.6, 23.4].map((value) => expect.closeTo(value, -0.1)),
    );
  });
});
