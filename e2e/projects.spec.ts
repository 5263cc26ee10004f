import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { App, pixelOf, samplePath, test } from './app.ts';

test.use({ recognises: false });

const png = readFileSync(samplePath('time-course'));
const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

test('a saved project holds the original image and opens in another browser', async ({ app, browser }) => {
  await app.startWith([4, 39], [8, 58]);
  await app.field('Snap X values').fill('4 8');
  const { name, buffer } = await app.download('Save project');
  expect(name).toBe('time-course.plotsnap');
  expect(Object.values(unzipSync(buffer)).filter((bytes) => png.equals(bytes))).toHaveLength(1);

  const other = new App(await browser.newPage());
  await other.page.goto('/');
  await other.open(file(name, buffer));
  expect(await other.csvText()).toBe(await app.csvText());
  await other.page.close();
});

test('opening another image keeps the work among the recent projects', async ({ app, page }) => {
  await app.startWith([4, 39]);
  const before = await app.csvText();
  await app.open(samplePath('power-law'));
  await expect(app.field('Project name')).toHaveValue('power-law');
  await app.saved();
  await app.button('Projects').click();
  await page.reload();
  await app.button('Delete power-law').click();
  await app.button('Delete for good').click();
  await expect(app.button(/^power-law/)).toHaveCount(0);
  await app.button(/^time-course 1 point/).click();
  expect(await app.csvText()).toBe(before);
});

for (const way of ['drop', 'paste']) {
  test(`an image opens by ${way}`, async ({ app, page }) => {
    await expect(app.button('Choose a chart')).toBeVisible();
    await page.evaluate(
      ([way, bytes]) => {
        const data = new DataTransfer();
        data.items.add(new File([Uint8Array.from(bytes)], 'mine.png'));
        const event =
          way === 'drop'
            ? new DragEvent(way, { dataTransfer: data })
            : new ClipboardEvent(way, { clipboardData: data });
        window.dispatchEvent(event);
      },
      [way, [...png]],
    );
    await expect(app.field('Project name')).toHaveValue('mine');
  });
}

test('a photo is turned upright by its EXIF tag', async ({ app }) => {
  await app.open(file('photo.jpg', await sharp(png).withMetadata({ orientation: 6 }).jpeg().toBuffer()));
  const members = unzipSync((await app.download('Save project')).buffer);
  expect(JSON.parse(Buffer.from(members['project.json']).toString()).figures[0]).toMatchObject({
    width: 860,
    height: 1200,
  });
});

test('a bad file is refused with its cause, and the project stays', async ({ app, page }) => {
  await app.startWith([4, 39]);
  for (const [bad, cause] of [
    [file('empty.png', ''), 'is empty'],
    [file('notes.png', 'hello'), 'neither a project, a PDF'],
    [file('cut.png', png.subarray(0, 30)), 'damaged'],
    [file('cut.plotsnap', 'PK\x03\x04'), 'cut short'],
  ]) {
    await app.open(bad);
    await expect(page.getByRole('alert')).toContainText(new RegExp(`${bad.name}.*${cause}`));
    await expect(app.rows).toHaveCount(1);
  }
});

test('edits to one project in two tabs are both kept', async ({ app, context }) => {
  await app.startWith([4, 39]);
  await app.saved();
  const other = new App(await context.newPage());
  await other.page.goto('/');
  await other.field('Project name').fill('second tab');
  await other.saved();
  await app.click(pixelOf('time-course', 8, 58));
  await expect(app.page.getByRole('alert')).toContainText('another tab');
  await app.button('Projects').click();
  await expect(app.button(/^second tab 1 point/)).toBeVisible();
  await expect(app.button(/^time-course 2 points/)).toBeVisible();
});

test('when storage is denied the app says so, and still keeps work for the visit', async ({ app, page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
  });
  await page.reload();
  await app.startWith([4, 39]);
  await expect(page.getByRole('alert')).toContainText('Not autosaved');
  await app.open(samplePath('power-law'));
  await expect(app.field('Project name')).toHaveValue('power-law');
  await app.button('Projects').click();
  await app.button(/^time-course 1 point/).click();
  await expect(app.rows).toHaveCount(1);
});

test('undo still works after a visit to the project list', async ({ app }) => {
  await app.startWith([4, 39]);
  await app.button('Delete Series 1').click();
  await app.button('Projects').click();
  await app.button(/^time-course 0 points/).click();
  await app.button('Undo').click();
  await expect(app.rows).toHaveCount(1);
});

test('a reload keeps the active series, and an edit whose write it cuts short', async ({ app, page }) => {
  await app.startWith([4, 39]);
  await app.button('New series').click();
  await page.getByLabel('Work on Series 1').check();
  await app.saved();
  // An endless transaction holds the app's next write back until the page is gone.
  await page.evaluate(async () => {
    const opening = indexedDB.open('plotsnap');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction('documents', 'readwrite').objectStore('documents');
    const hold = () => (store.count().onsuccess = hold);
    hold();
  });
  await app.click(pixelOf('time-course', 8, 58));
  await page.reload();
  await expect(app.rows).toHaveCount(2);
  await expect(page.getByLabel('Work on Series 1')).toBeChecked();
});
