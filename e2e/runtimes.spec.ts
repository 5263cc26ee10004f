// Every way to run the networks gives the same series, and every failed download can be tried again.
import { execFileSync } from 'node:child_process';
import { chromium, expect } from '@playwright/test';
import { findChromium } from '../scripts/find-browser.js';
import { App, samplePath, test } from './app.ts';
import { at } from './charts.ts';

// Small, since the software adapter is slow.
const FIGURE = 'tests/fixtures/figures/small.png';

let native;
function expectSameSeries({ buffer }) {
  const args = ['dist/cli/plotsnap.js', 'digitize', FIGURE, '--format', 'json'];
  native ??= JSON.parse(execFileSync(process.execPath, args, { env: { ...process.env, PLOTSNAP_RUNTIME: 'native' } }));
  expect(native.series.length).toBeGreaterThan(0);
  expect(JSON.parse(buffer).series).toMatchObject(
    native.series.map(({ name, kind, points }) => ({
      name,
      kind,
      points: points.map(({ px, py }) => ({ px: expect.closeTo(px, 1), py: expect.closeTo(py, 1) })),
    })),
  );
}

async function digitized(app) {
  await app.open(FIGURE);
  await app.accept();
  return app.downloadAs(/^JSON/);
}

function requestsOf(context, pattern) {
  const urls = [];
  context.on('request', (request) => pattern.test(request.url()) && urls.push(request.url()));
  return urls;
}

const threadsOf = (page) => page.workers().filter((worker) => worker.url().includes('ort.'));

test.describe('the series are those of the command line', () => {
  test.use({ readsAxes: true });

  test('on several threads, where the page is isolated', async ({ app, page }) => {
    expectSameSeries(await digitized(app));
    const cores = await page.evaluate(() => globalThis.navigator.hardwareConcurrency);
    expect(threadsOf(page)).toHaveLength(Math.min(cores, 4) - 1);
  });

  test('on one thread, after a wrong file has come in place of the runtime', async ({ app, page, context }) => {
    const requests = requestsOf(context, /\.wasm$/);
    await context.route(/\.wasm$/, (route) => route.fulfill({ body: '<h1>Sign in</h1>' }), { times: 1 });
    page.removeAllListeners('console');
    await page.reload();
    expectSameSeries(await digitized(app));
    expect(threadsOf(page)).toEqual([]);
    expect(requests.filter((url) => url.includes('jspi'))).toEqual([]);
  });

  test('on WebGPU, where there is an adapter', async ({ baseURL }) => {
    test.slow();
    const args = ['--enable-unsafe-webgpu', '--use-webgpu-adapter=swiftshader'];
    const browser = await chromium.launch({ executablePath: findChromium(), args });
    try {
      const page = await browser.newPage({ serviceWorkers: 'block' });
      const requests = requestsOf(page.context(), /\.wasm$/);
      await page.goto(baseURL);
      expectSameSeries(await digitized(new App(page)));
      // A failure there would have fetched the plain build.
      expect(requests).toEqual([expect.stringContaining('jspi')]);
    } finally {
      await browser.close();
    }
  });
});

test.describe(() => {
  test.use({ allowedErrors: /503/ });

  test('a click works again after the matcher has failed to load', async ({ app, page, context }) => {
    let isDown = true;
    await context.route(/matcher-.*\.onnx$/, (route) => (isDown ? route.fulfill({ status: 503 }) : route.continue()));
    await app.calibrate('time-course');
    await app.button('Extract').click();
    await app.click(at(8, 58));
    await expect(page.getByRole('alert')).toContainText('The marker matcher could not be loaded.');
    isDown = false;
    await app.click(at(8, 58));
    await expect(app.rows).toHaveCount(7);
  });
});

test.describe(() => {
  test.use({ readsAxes: true });

  test('a browser without SIMD is told so, and what it can do', async ({ app, page }) => {
    await page.addInitScript(() => (globalThis.WebAssembly.validate = () => false));
    await page.reload();
    await app.open(samplePath('time-course'));
    await expect(page.getByText(/no WebAssembly SIMD.* by hand/)).toBeVisible();
    await expect(app.button('Set axes by hand')).toBeVisible();
  });
});
