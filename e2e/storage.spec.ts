// What the browser has stored, and hosts that serve the app in their own way.
import { expect } from '@playwright/test';
import { frame, pdfOf } from '../tests/pdf.ts';
import { paper } from '../tests/paper.ts';
import { fileOf, samplePath, test } from './app.ts';

test.use({ recognises: false });

test('projects that a newer version has stored are said to be there', async ({ app, page }) => {
  await app.open(samplePath('time-course'));
  await app.saved();
  await page.evaluate(
    () =>
      new Promise(
        (done) => (globalThis.indexedDB.open('plotsnap', 99).onsuccess = ({ target }) => done(target.result.close())),
      ),
  );
  await page.reload();
  await expect(page.getByRole('region', { name: 'Recent projects' })).toContainText(
    'A newer Plotsnap has stored the projects',
  );
});

test.describe(() => {
  test.use({ allowedErrors: /Failed to load|MIME/ });
  const PDF = fileOf('chart.pdf', Buffer.from(pdfOf([frame()])));

  test('a PDF opens from a host that knows no type for .mjs', async ({ app, context }) => {
    await context.route('**/*.mjs', async (route) =>
      route.fulfill({ response: await route.fetch(), contentType: 'application/octet-stream' }),
    );
    await app.open(PDF);
    await expect(app.canvas).toBeVisible();
  });

  test('a PDF reader that does not load is not blamed on the file', async ({ app, page, context }) => {
    await context.route('**/pdf.worker*', (route) => route.fulfill({ status: 404 }));
    await app.open(PDF);
    await expect(page.getByRole('alert')).toContainText('The PDF reader could not be loaded');
  });
});

test.describe(() => {
  test.use({ recognises: true });

  test('charts read from a paper outlast a stray click and a reload', async ({ app, page }) => {
    await app.open(fileOf('paper.pdf', Buffer.from(await paper())));
    await expect(page.getByText(/^Done: /).first()).toBeVisible({ timeout: 90_000 });
    await page.mouse.click(5, 5);
    await expect(page.getByRole('dialog')).toBeVisible();
    await expect(page.getByText('Kept in this browser')).toBeVisible();
    await page.reload();
    await app.button('Open them').click();
    await expect(app.field('Figure name')).toHaveValue('Figure 1');
    expect((await app.csv()).length).toBeGreaterThan(0);
  });
});
