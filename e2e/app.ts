// Drives the app as a user does, with the mouse and by accessible names.
import { expect, test as base } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Papa from 'papaparse';
import { PLOT, SAMPLES } from '../scripts/sample-charts.js';

export const samplePath = (name) => `src/app/samples/${name}.png`;

/** Where the charting library put a value, worked out without the app's code. */
export function pixelOf(name, x, y) {
  const share = ({ scale, domain: [low, high] }, value) =>
    scale === 'log' ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
  const sample = SAMPLES[name];
  return [PLOT.left + PLOT.width * share(sample.x, x), PLOT.top + PLOT.height * (1 - share(sample.y, y))];
}

export const fileOf = (name, buffer) => ({ name, mimeType: 'application/octet-stream', buffer });

export class App {
  constructor(page) {
    this.page = page;
    this.canvas = page.getByRole('application', { name: 'Figure' });
    this.nextStep = page.getByRole('status', { name: 'Next step' });
    this.rows = page.getByRole('rowgroup').getByRole('row');
    this.selectedRows = page.getByRole('row', { selected: true });
  }

  button(name) {
    return this.page.getByRole('button', { name });
  }

  field(name) {
    return this.page.getByRole('textbox', { name });
  }

  async open(file) {
    await this.page.getByLabel('Open file').setInputFiles(file);
  }

  /** A file or a folder, as the system hands it over. */
  async drop(path) {
    const browser = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [resolve(path)], dragOperationsMask: 1 };
    await this.page.getByLabel('Open file').waitFor({ state: 'attached' });
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 200, data });
  }

  async view() {
    const [scale, left, top] = (await this.canvas.getAttribute('data-view')).split(' ').map(Number);
    return { scale, left, top };
  }

  async onScreen([px, py]) {
    const [{ scale, left, top }, box] = await Promise.all([this.view(), this.canvas.boundingBox()]);
    return [box.x + left + px * scale, box.y + top + py * scale];
  }

  /** On a whole screen pixel, as a real mouse is. */
  async pointAt(pixel) {
    await this.page.mouse.move(...(await this.onScreen(pixel)).map(Math.round));
  }

  async click(pixel) {
    await this.pointAt(pixel);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  async drag(from, to, button = 'left') {
    const [start, end] = [await this.onScreen(from), await this.onScreen(to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down({ button });
    await this.page.mouse.move(...end, { steps: 4 });
    await this.page.mouse.up({ button });
  }

  async wheelAt(pixel, delta) {
    const { scale } = await this.view();
    await this.pointAt(pixel);
    await this.page.mouse.wheel(0, delta);
    await expect.poll(async () => (await this.view()).scale).not.toBe(scale);
  }

  async zoomedClick(pixel, delta = -600) {
    await this.wheelAt(pixel, delta);
    await this.click(pixel);
    await this.button('Fit to window').click();
  }

  /** Between screen pixels, as only a pen can. It is as exact as a zoomed click, and much quicker. */
  async exactClick(pixel) {
    await this.page.mouse.click(...(await this.onScreen(pixel)));
  }

  /** Opens a sample and marks the ends of its axes. */
  async calibrate(name, file = samplePath(name), click = 'exactClick') {
    const { x, y } = SAMPLES[name];
    await this.open(file);
    await this.button('Set axes by hand').click();
    await expect(this.button('Set axes by hand')).toBeHidden();
    const [[x1, x2], [y1, y2]] = [x.domain, y.domain];
    for (const corner of [
      [x1, y1],
      [x2, y1],
      [x1, y1],
      [x1, y2],
    ])
      await this[click](pixelOf(name, ...corner));
    for (const [field, value] of Object.entries({ X1: x1, X2: x2, Y1: y1, Y2: y2 }))
      await this.field(field).fill(String(value));
    for (const [letter, { scale }] of Object.entries({ X: x, Y: y })) {
      if (scale === 'log')
        await this.page
          .getByRole('radiogroup', { name: `${letter} scale` })
          .getByLabel('Log')
          .check();
    }
  }

  /** The time-course sample with a point at each [x, y]. */
  async startWith(...points) {
    await this.calibrate('time-course');
    await this.button('Add points').click();
    for (const [x, y] of points) await this.click(pixelOf('time-course', x, y));
    await expect(this.rows).toHaveCount(points.length);
    // A click may still be on its way to the centre of its marker.
    await expect(this.page.locator('.save-status[aria-busy=true]')).toHaveCount(0);
  }

  /** Takes what is proposed, with the axes that it needs. */
  async accept(count = '.+') {
    await this.button(new RegExp(`^Accept ${count} series`)).click({ timeout: 90_000 });
  }

  async unfoldAxes() {
    await this.unfold('Axes');
  }

  /** A step of the side panel, or a part of one. */
  async unfold(title) {
    const heading = this.page.locator('summary').getByRole('heading', { name: title, exact: true });
    if (!(await heading.evaluate((own) => own.closest('details').open))) await heading.click();
  }

  async choose(ask, file) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), ask()]);
    await chooser.setFiles(file);
  }

  async downloadAs(format) {
    await this.button('Other formats').click();
    return this.download(format, 'menuitem');
  }

  async download(name, role = 'button') {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.page.getByRole(role, { name }).click(),
    ]);
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
  }

  async csvText() {
    return (await this.download('Export CSV')).buffer.toString();
  }

  async csv() {
    return Papa.parse(await this.csvText(), { header: true, skipEmptyLines: true }).data;
  }

  async saved() {
    await expect(this.page.locator('.save-status[aria-busy=false]')).toBeVisible();
  }
}

/** Any uncaught error or console error fails the test. */
export const test = base.extend({
  // Off for most tests, each of which would load the whole model.
  readsAxes: [false, { option: true }],
  // Off for tests of work by hand, in each of which it would run for seconds. Clicks then stay where they land.
  recognises: [true, { option: true }],
  context: async ({ context, readsAxes, recognises }, use) => {
    // An error in a worker is the app's to handle, and so fails no test.
    const stub = { contentType: 'text/javascript', body: 'throw new Error("No recogniser in this test.")' };
    if (!recognises) await context.route(/survey\.worker-.*\.js$/, (route) => route.fulfill(stub));
    await context.addInitScript((preferences) => {
      try {
        globalThis.localStorage['plotsnap.preferences'] ??= preferences;
      } catch {
        // Some tests deny the storage.
      }
    }, JSON.stringify({ readsAxes }));
    await use(context);
  },
  allowedErrors: [undefined, { option: true }],
  app: async ({ page, allowedErrors }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto('/');
    await use(new App(page));
    expect(errors.filter((error) => !allowedErrors?.test(error))).toEqual([]);
  },
});
