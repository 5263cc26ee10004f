// The committed weights, on the runtime that we ship, read a chart that their scenes did not draw.
import { readFile } from 'node:fs/promises';
import { env, InferenceSession, Tensor } from 'onnxruntime-web';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';

const WEIGHTS = new URL('../../model/recogniser.onnx', import.meta.url);
const [WIDTH, HEIGHT, STRIDE] = [384, 288, 2];
const [COLUMNS, ROWS] = [WIDTH / STRIDE, HEIGHT / STRIDE];
// Channels, as in docs/model.md.
const [MARKER, LINE, TEXT, FRAME, WHISKER_END] = [0, 1, 2, 3, 7];
const [MARKER_OFFSET, LINE_DIRECTION] = [0, 13];

type Point = [number, number];
const XS = [80.3, 131.6, 183, 234.4, 285.8, 337.1];
const DISCS = XS.map((x, i): Point => [x, 150.4 - 19 * i]);
const SQUARES = XS.map((x, i): Point => [x, 178.7 - 7.3 * i]);
const CAPS = DISCS.flatMap(([x, y]): Point[] => [
  [x, y - 16],
  [x, y + 16],
]);
const onDashes = (x: number): Point => [x, 225 - (x - 60) / 10];

const CHART = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="sans-serif">
  <rect width="100%" height="100%" fill="white"/>
  <g fill="none" stroke="black" stroke-width="1.3">
    <rect x="50" y="20" width="315" height="220"/>
    ${XS.map((x) => `<path d="M${x} 240v5"/>`).join('')}
    <polyline points="${DISCS.join(' ')}"/>
    <polyline points="${onDashes(60)} ${onDashes(355)}" stroke-dasharray="8 5" stroke-width="1.8"/>
    ${DISCS.map(([x, y]) => `<path d="M${x} ${y - 16}v32m-4 0h8m-8 -32h8"/>`).join('')}
    ${SQUARES.map(([x, y]) => `<rect x="${x - 4.5}" y="${y - 4.5}" width="9" height="9"/>`).join('')}
  </g>
  ${DISCS.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="4.5"/>`).join('')}
  ${XS.map((x, i) => `<text x="${x}" y="262" font-size="14" text-anchor="middle">${10 * i}</text>`).join('')}
  <text x="65" y="50" font-size="15">Oxygen 0.80</text>
</svg>`;

let outputs: InferenceSession.OnnxValueMapType;

beforeAll(async () => {
  const pixels = await sharp(Buffer.from(CHART)).removeAlpha().raw().toBuffer();
  const area = WIDTH * HEIGHT;
  const planes = Float32Array.from(pixels, (_, i) => pixels[3 * (i % area) + Math.floor(i / area)] / 255);
  env.wasm.numThreads = 1;
  const session = await InferenceSession.create(await readFile(WEIGHTS));
  outputs = await session.run({ image: new Tensor('float32', planes, [1, 3, HEIGHT, WIDTH]) });
}, 60_000);

function read(output: 'maps' | 'attributes' | 'features', channel: number, [x, y]: Point) {
  return outputs[output].data[(channel * ROWS + Math.floor(y / STRIDE)) * COLUMNS + Math.floor(x / STRIDE)] as number;
}

/** The middles of the cells where a map is likely and higher than all around. */
function peaksOf(channel: number) {
  const cells = Array.from({ length: ROWS * COLUMNS }, (_, i): Point => [
    STRIDE * ((i % COLUMNS) + 0.5),
    STRIDE * (Math.floor(i / COLUMNS) + 0.5),
  ]);
  const steps = [-STRIDE, 0, STRIDE];
  return cells.filter(([x, y]) => {
    const here = read('maps', channel, [x, y]);
    return here > 0.5 && steps.every((dx) => steps.every((dy) => read('maps', channel, [x + dx, y + dy]) <= here));
  });
}

const distanceTo = (points: Point[], [x, y]: Point) => Math.min(...points.map((p) => Math.hypot(p[0] - x, p[1] - y)));

test('the weights stay within 4 MB', async () => {
  const files = await Promise.all(
    ['recogniser', 'matcher', 'identity'].map((name) => readFile(new URL(`${name}.onnx`, WEIGHTS))),
  );
  expect(Buffer.concat(files).length).toBeLessThanOrEqual(4_000_000);
});

test('finds each marker within a pixel, and none among letters, dashes and caps', () => {
  const centres = peaksOf(MARKER).map(
    (cell) => cell.map((value, axis) => value + STRIDE * read('attributes', MARKER_OFFSET + axis, cell)) as Point,
  );
  expect(centres).toHaveLength(DISCS.length + SQUARES.length);
  for (const marker of [...DISCS, ...SQUARES]) expect(distanceTo(centres, marker)).toBeLessThan(1);
});

test('the identity network takes the markers of a series for one, and not those of the other', async () => {
  const cells = [DISCS[2], ...DISCS, ...SQUARES];
  const rows = cells.flatMap((at) => Array.from({ length: 24 }, (_, channel) => read('features', channel, at)));
  const session = await InferenceSession.create(await readFile(new URL('identity.onnx', WEIGHTS)));
  const { same } = await session.run({ features: new Tensor('float32', rows, [cells.length, 24]) });
  expect(cells.slice(1).map((_, k) => same.data[3 * k + 1] > 0.5)).toEqual(
    cells.slice(1).map((at) => DISCS.includes(at)),
  );
});

test('follows a dashed line through its gaps, with its direction', () => {
  for (let x = 70; x < 345; x += 3) expect(read('maps', LINE, onDashes(x))).toBeGreaterThan(0.35);
  const [cosine, sine] = [0, 1].map((i) => read('attributes', LINE_DIRECTION + i, onDashes(200)));
  expect(Math.abs(Math.atan2(sine, cosine) / 2 - Math.atan(-1 / 10))).toBeLessThan(0.06);
});

test('finds the ends of the error bars', () => {
  const ends = peaksOf(WHISKER_END);
  for (const cap of CAPS) expect(distanceTo(ends, cap)).toBeLessThan(3);
});

test.each<[string, number, Point]>([
  ['text', TEXT, [95, 46]],
  ['the frame', FRAME, [200, 20]],
])('tells %s from data lines', (_, channel, at) => {
  expect(read('maps', channel, at)).toBeGreaterThan(0.5);
  expect(read('maps', LINE, at)).toBeLessThan(0.2);
});
