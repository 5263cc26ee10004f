// The time from opening a chart to the offer of its axes, and of its series, against that of the last release.
import { median, sum } from 'd3-array';
import { samplePath } from '../e2e/app.ts';
import { withBrowser } from './browser.js';
import { builtRelease, RELEASE } from './release.js';

const CHARTS = ['time-course', 'dose-response', 'power-law'];
const ROUNDS = 3;

const hasButton = (text) =>
  [...globalThis.document.querySelectorAll('button')].some((button) => button.textContent.startsWith(text));

async function timesIn(openApp) {
  const app = await openApp();
  // The time that it takes to choose a file.
  await app.page.waitForTimeout(5000);
  const times = [];
  for (const name of CHARTS) {
    const start = performance.now();
    // A locator would look only twice a second.
    const timeUntil = async (isThere, text) => {
      await app.page.waitForFunction(isThere, text, { polling: 20 });
      return performance.now() - start;
    };
    await app.open(samplePath(name));
    await timeUntil((text) => globalThis.document.querySelector(`input[value="${text}"]`), name);
    times.push({ axes: await timeUntil(hasButton, 'Use these axes'), series: await timeUntil(hasButton, 'Accept') });
  }
  return times;
}

const release = builtRelease();
const [then, now] = [[], []];
while (now.length < ROUNDS) {
  then.push(await withBrowser(timesIn, release));
  now.push(await withBrowser(timesIn));
}
const usual = (rounds, k, offer) => Math.round(median(rounds, (times) => times[k][offer]));
console.table(
  CHARTS.map((chart, k) => ({
    chart,
    [`axes in ${RELEASE}, ms`]: usual(then, k, 'axes'),
    'axes now': usual(now, k, 'axes'),
    [`series in ${RELEASE}, ms`]: usual(then, k, 'series'),
    'series now': usual(now, k, 'series'),
  })),
);
const total = (rounds) => sum(CHARTS.keys(), (k) => usual(rounds, k, 'series'));
console.log(`The series are offered in ${(total(now) / total(then)).toFixed(2)} of the time of ${RELEASE}.`);
