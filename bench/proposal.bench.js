// The time from opening a chart to the offer of its axes, against the time until it is on screen.
import { samplePath } from '../e2e/app.ts';
import { withBrowser } from './browser.js';

await withBrowser(async (openApp) => {
  const app = await openApp();
  const rows = {};
  for (const [label, name] of Object.entries({
    'first chart, with loading the model': 'time-course',
    'next chart': 'dose-response',
  })) {
    const start = performance.now();
    await app.open(samplePath(name));
    await app.page.locator(`[aria-label="Project name"][value="${name}"]`).waitFor();
    const shown = performance.now() - start;
    await app.button('Use these axes').waitFor();
    const offered = performance.now() - start;
    rows[label] = {
      'on screen, ms': Math.round(shown),
      'axes offered, ms': Math.round(offered),
      ratio: Number((offered / shown).toFixed(1)),
    };
  }
  console.table(rows);
});
