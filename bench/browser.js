// The built app in Chromium, for the benchmarks that need a page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { App } from '../e2e/app.ts';
import { findChromium } from '../scripts/find-browser.js';

/** `use` gets a function that opens the app in a fresh profile. `root` is the checkout to serve. */
export async function withBrowser(use, root = '.') {
  const server = spawn(process.execPath, [join(root, 'dist/cli/plotsnap.js'), '--port', '0']);
  const address = String(await once(server.stdout, 'data')).trim();
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    return await use(async (preferences = {}) => {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
      await page.addInitScript(
        (text) => (globalThis.localStorage['plotsnap.preferences'] = text),
        JSON.stringify(preferences),
      );
      page.setDefaultTimeout(120_000);
      await page.goto(address);
      return new App(page);
    });
  } finally {
    await browser.close();
    server.kill();
  }
}
