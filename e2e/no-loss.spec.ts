import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readProjectFile } from '../src/formats/project-file.ts';
import { App, samplePath, test } from './app.ts';
import { at } from './charts.ts';

test.use({ recognises: false });

test('a tab that is killed just after an edit loses nothing', async ({ app, page, context }) => {
  await app.startWith([8, 58]);
  await app.saved();
  // From here on no write to the database gets done.
  await page.evaluate(
    () =>
      (globalThis.IDBObjectStore.prototype.put = function () {
        return this.count();
      }),
  );
  await page.evaluate(() =>
    Object.defineProperty(globalThis.IDBTransaction.prototype, 'addEventListener', { value() {} }),
  );
  await app.click(at(12, 71.5));
  await expect(app.rows).toHaveCount(2);
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;

  const next = new App(await context.newPage());
  await next.page.goto('/');
  await expect(next.rows).toHaveCount(2);
});

test('an autosave of format 1, in a database of version 1, opens whole', async ({ app, browser }) => {
  const file = readFileSync('tests/fixtures/format-1.plotsnap');
  const stored = JSON.parse(strFromU8(unzipSync(file)['project.json']));
  const old = new App(await browser.newPage());
  // Any page of the origin but the app, which would open the database itself.
  await old.page.goto(new URL('manifest.webmanifest', app.page.url()).href);
  await old.page.evaluate(
    ([document, bytes]) =>
      new Promise((done) => {
        const opening = globalThis.indexedDB.open('plotsnap', 1);
        opening.onupgradeneeded = () => {
          const store = (name) => opening.result.createObjectStore(name);
          store('summaries').put(
            { id: 'old', name: document.name, points: 1, savedAt: 1, thumbnail: 'icon.svg', revision: 3 },
            'old',
          );
          store('documents').put(document, 'old');
          const sources = store('sources');
          for (const { id } of document.sources) sources.put(Uint8Array.from(bytes), ['old', id]);
        };
        opening.onsuccess = () => done(opening.result.close());
      }),
    [stored, [...readFileSync(samplePath('time-course'))]],
  );
  await old.page.goto(app.page.url());
  await old.page.getByRole('region', { name: 'Recent projects' }).getByRole('button').first().click();
  expect(readProjectFile((await old.download('Save project')).buffer).figures).toEqual(readProjectFile(file).figures);
  await old.page.close();
});

test('an autosave of format 2, with its journal of points, opens whole and takes further edits', async ({
  app,
  browser,
}) => {
  const old = new App(await browser.newPage());
  await old.page.goto(new URL('manifest.webmanifest', app.page.url()).href);
  await old.page.evaluate(
    (json) =>
      new Promise((done) => {
        const { version, stores } = JSON.parse(json, (_, value) => {
          if (value?.Float64Array) return Float64Array.from(value.Float64Array, (each) => each ?? NaN);
          return value?.Uint8Array ? Uint8Array.from(atob(value.Uint8Array), (byte) => byte.charCodeAt(0)) : value;
        });
        const opening = globalThis.indexedDB.open('plotsnap', version);
        opening.onupgradeneeded = () => {
          for (const [name, entries] of Object.entries(stores)) {
            const store = opening.result.createObjectStore(name);
            for (const [key, value] of entries) store.put(value, key);
          }
        };
        opening.onsuccess = () => done(opening.result.close());
      }),
    readFileSync('tests/fixtures/autosave-2.json', 'utf8'),
  );
  await old.page.goto(app.page.url());
  await old.page.getByRole('region', { name: 'Recent projects' }).getByRole('button').first().click();
  const savedThen = readProjectFile(readFileSync('tests/fixtures/autosave-2.plotsnap'));
  expect(readProjectFile((await old.download('Save project')).buffer)).toEqual(savedThen);
  expect((await old.csv()).map(({ y }) => y)).toEqual(['7.496', '6.700', '5.110', '3.025', '2.271', '1.746']);

  for (const row of [0, 5]) {
    await old.rows.nth(row).getByRole('gridcell').nth(2).dblclick();
    await old.page.keyboard.type('1.5\n');
  }
  await old.saved();
  await old.page.reload();
  expect((await old.csv()).map(({ y }) => y)).toEqual(['1.5', '6.700', '5.110', '3.025', '2.271', '1.5']);
  await old.page.close();
});

test('when storage is full the app says so, and the project can be downloaded', async ({ app, page }) => {
  await app.startWith([8, 58]);
  await page.evaluate(() => {
    globalThis.IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await app.click(at(12, 71.5));
  await expect(page.getByRole('alert')).toContainText(/Not autosaved: use Save project.*storage is full/);
  expect(readProjectFile((await app.download('Save project')).buffer).figures[0].series[0].points.size()).toBe(2);
});

test.describe(() => {
  test.use({ allowedErrors: /broken on purpose|Content Security Policy/ });

  test('when drawing a screen throws, the work is intact and the screen comes back', async ({ app, page }) => {
    await app.startWith([8, 58]);
    await page.evaluate(() => {
      const { toFixed } = Number.prototype;
      globalThis.mend = () => (Number.prototype.toFixed = toFixed);
      Number.prototype.toFixed = () => {
        throw new Error('broken on purpose');
      };
    });
    await app.pointAt(at(3, 3));
    await expect(page.getByRole('alert')).toContainText('Your work is intact');
    await page.evaluate(() => globalThis.mend());
    await app.button('Try again').click();
    await expect(app.rows).toHaveCount(1);
  });

  test('the policy lets no inline script run', async ({ app }) => {
    await app.page.evaluate(() => {
      const { document } = globalThis;
      document.addEventListener(
        'securitypolicyviolation',
        ({ effectiveDirective }) => (document.title = effectiveDirective),
      );
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }));
    });
    await expect(app.page).toHaveTitle('script-src-elem');
  });
});

for (const isKept of [true, false]) {
  test(`a browser that ${isKept ? 'keeps' : 'will not keep'} its storage for good`, async ({ app, page }) => {
    await page.evaluate((answer) => {
      globalThis.navigator.storage.persist = async () => {
        globalThis.wasAsked = true;
        return answer;
      };
    }, isKept);
    await app.startWith([8, 58]);
    await page.waitForFunction('globalThis.wasAsked');
    await expect(page.locator('.save-status')).toHaveText(
      isKept ? 'Saved in this browser' : 'Saved in this browser, which may clear it. Save project keeps a copy.',
    );
  });
}
