// The time from opening a chart to the offer of its axes, and of its series, against the time until it is on screen.
import { samplePath } from '../e2e/app.ts';
import { withBrowser } from './browser.js';

await withBrowser(async (openApp) => {
  const app = await openApp();
  // The time that it takes to choose a file.
  await app.page.waitForTimeout(5000);
  const rows = {};
  for (const [label, name] of Object.entries({
    'first chart': 'time-course',
    'next chart': 'dose-response',
    'third chart': 'power-law',
  })) {
    const start = performance.now();
    // A locator would look only twice a second.
    const timeUntil = async (isThere, text) => {
      await app.page.waitForFunction(isThere, text, { polling: 20 });
      return Math.round(performance.now() - start);
    };
    const hasButton = (text) =>
      [...globalThis.document.querySelectorAll('button')].some((button) => button.textContent.startsWith(text));
    await app.open(samplePath(name));
    const shown = await timeUntil((text) => globalThis.document.querySelector(`input[value="${text}"]`), name);
    const offered = await timeUntil(hasButton, 'Use these axes');
    rows[label] = {
      'on screen, ms': shown,
      'axes offered, ms': offered,
      ratio: Number((offered / shown).toFixed(1)),
      'series offered, ms': await timeUntil(hasButton, 'Accept'),
    };
  }
  console.table(rows);
});
