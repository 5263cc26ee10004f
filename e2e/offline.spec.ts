// The build on a plain static host, under a sub-path.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import sirv from 'sirv';
import { test as base } from './app.ts';

const SUB_PATH = '/lab/tools/plotsnap';

const test = base.extend({
  host: async ({ app }, use) => {
    const host = { release: 1, scripts: [] };
    const send = sirv('dist/app', { dev: true });
    const server = createServer((request, response) => {
      if (!request.url.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
      request.url = request.url.slice(SUB_PATH.length);
      if (request.url.endsWith('.js')) host.scripts.push(request.url);
      if (request.url !== '/sw.js') return send(request, response);
      response
        .writeHead(200, { 'Content-Type': 'text/javascript' })
        .end(`${readFileSync('dist/app/sw.js')}\n// ${host.release}`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.stop = () => server.close().closeAllConnections();
    await app.page.goto(`http://127.0.0.1:${server.address().port}${SUB_PATH}/`);
    await use(host);
    host.stop();
  },
});

test('the first screen needs at most 250 kB of gzipped script', async ({ app, host }) => {
  await expect(app.button('Choose a chart')).toBeVisible();
  const bytes = host.scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(250_000);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow', readsAxes: true });

  const stored = (page) =>
    page.waitForFunction(() => globalThis.navigator.serviceWorker.controller?.state === 'activated', undefined, {
      timeout: 60_000,
    });

  test('after one visit everything works without the host, the networks too, on threads', async ({
    app,
    page,
    host,
  }) => {
    const isIsolated = () => page.evaluate(() => globalThis.crossOriginIsolated);
    await stored(page);
    expect(await isIsolated()).toBe(false);
    host.stop();
    await page.reload();
    expect(await isIsolated()).toBe(true);
    await app.button('Time course').click();
    await app.accept();
    await expect(app.rows).toHaveCount(14, { timeout: 45_000 });
  });

  test('a new version is offered, and starts with the work intact', async ({ app, page, host }) => {
    await stored(page);
    await app.startWith([8, 58]);
    await app.saved();
    host.release++;
    await page.evaluate(async () => (await globalThis.navigator.serviceWorker.ready).update().then(() => undefined));
    await Promise.all([page.waitForEvent('load'), app.button('Restart').click()]);
    await expect(app.rows).toHaveCount(1);
  });
});

test('the start screen links to the third-party notices', async ({ app: { page } }) => {
  const [notices] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: /notices/ }).click(),
  ]);
  await expect(notices.locator('body')).toContainText('SIL OPEN FONT LICENSE');
});
