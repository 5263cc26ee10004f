import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-browser.js';

// A port of its own, and no Vite lock, so that tests can run beside `npm start`.
const PORT = Number(process.env.E2E_PORT ?? 4319);
const baseURL = `http://127.0.0.1:${PORT}`;

/** A page lives for seconds, so code is optimised late, and nothing is drawn by an emulated graphics card. */
const SHORT_LIVED = ['--js-flags=--wasm-tiering-budget=50000000 --interrupt-budget=600000', '--disable-gpu'];

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  // A figure's first search waits for the recogniser.
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    // Each test would store the whole app. The offline tests allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: SHORT_LIVED },
  },
  webServer: { command: `vite preview --port ${PORT} --strictPort --bypass-lock`, url: baseURL },
});
