// The time of a frame while panning, zooming and dragging a point: a large project against a small one.
import { mean, range } from 'd3-array';
import sharp from 'sharp';
import { fileOf } from '../e2e/app.ts';
import { AffineCoordinateSequence } from '../src/core/geometry/affine-coordinate-sequence.ts';
import { createProject } from '../src/core/project/create.ts';
import { readAxesJson } from '../src/formats/axes-json.ts';
import { writeProjectFile } from '../src/formats/project-file.ts';
import { withBrowser } from './browser.js';

const FRAMES = 90;

/** A cloud of points, and one clear of it to drag. */
async function projectFile(width, height, count) {
  const bytes = await sharp('src/app/samples/time-course.png').resize(width, height, { fit: 'fill' }).png().toBuffer();
  const project = createProject({ name: 'chart.png', mediaType: 'image/png', bytes }, { width, height });
  const points = (...marks) => ({ points: marks.map(([u, v, value]) => ({ px: u * width, py: v * height, value })) });
  const axes = readAxesJson(
    JSON.stringify({ x: points([0.1, 0.9, 0], [0.9, 0.9, 1]), y: points([0.1, 0.9, 0], [0.1, 0.1, 1]) }),
  );
  const handle = [0.5 * width, 0.2 * height];
  const cloud = range(count - 1).flatMap((k) => [
    (0.1 + (0.8 * k) / count) * width,
    (0.6 + 0.1 * Math.sin((20 * k) / count) + 0.15 * ((k * 0.618034) % 1)) * height,
  ]);
  const [figure] = project.figures;
  const series = { ...figure.series[0], axesId: axes.id, points: new AffineCoordinateSequence([...handle, ...cloud]) };
  return {
    handle,
    file: fileOf(
      'chart.plotsnap',
      Buffer.from(writeProjectFile({ ...project, figures: [{ ...figure, axes: [axes], series: [series] }] })),
    ),
  };
}

/** One event for each frame, sent from inside the page so that no round trip is counted. */
async function frameTime(app, gesture, from) {
  const [x, y] = await app.onScreen(from);
  const button = { pan: 'middle', drag: 'left' }[gesture];
  await app.page.mouse.move(x, y);
  if (button) await app.page.mouse.down({ button });
  const times = await app.canvas.evaluate(
    async (canvas, [left, top, isZoom, count]) => {
      const { requestAnimationFrame, PointerEvent, WheelEvent } = globalThis;
      const stamps = [];
      for (let k = 0; k <= count; k++) {
        const at = {
          clientX: left + 40 * Math.sin(k / 8),
          clientY: top + 20 * Math.sin(k / 5),
          bubbles: true,
          cancelable: true,
        };
        canvas.dispatchEvent(
          isZoom
            ? new WheelEvent('wheel', { ...at, deltaY: k < count / 2 ? -30 : 30 })
            : new PointerEvent('pointermove', { ...at, pointerId: 1, pointerType: 'mouse' }),
        );
        await new Promise((next) => requestAnimationFrame(next));
        stamps.push(performance.now());
      }
      return stamps.slice(1).map((stamp, k) => stamp - stamps[k]);
    },
    [x, y, gesture === 'zoom', FRAMES],
  );
  if (button) await app.page.mouse.up({ button });
  await app.button('Fit to window').click();
  return mean(times.slice(5));
}

await withBrowser(async (openApp) => {
  const times = [];
  for (const size of [
    [1200, 860, 100],
    [7000, 5000, 100_000],
  ]) {
    const [app, { file, handle }] = [await openApp({ readsAxes: false }), await projectFile(...size)];
    await app.open(file);
    await app.page.locator('.save-status[aria-busy=false]').waitFor();
    const own = {};
    for (const gesture of ['pan', 'zoom', 'drag']) own[gesture] = await frameTime(app, gesture, handle);
    if (!(await app.button('Undo').isEnabled())) throw new Error('No point was dragged.');
    times.push(own);
    await app.page.close();
  }
  const rounded = (value) => Number(value.toFixed(2));
  const row = (gesture) => ({
    '100 points, 1 MP: ms': rounded(times[0][gesture]),
    '100,000 points, 35 MP: ms': rounded(times[1][gesture]),
    ratio: rounded(times[1][gesture] / times[0][gesture]),
  });
  console.table(Object.fromEntries(Object.keys(times[0]).map((gesture) => [gesture, row(gesture)])));
});
