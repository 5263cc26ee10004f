// Draws an invented chart with Vega-Lite, and works out where its data lie in the image.
import { least, greatest, pairs, range } from 'd3-array';
import sharp from 'sharp';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { invent } from './invent.js';

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const densely = (line) =>
  pairs(line).flatMap(([a, b]) =>
    range(0, 1, 1 / Math.ceil(distance(a, b) || 1)).map((t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]),
  );

/** `answer` has the plot's box, and each series in pixels: a point is [px, py], then the py of any error bar's ends. */
export async function draw(name, seed, zoom = undefined) {
  const { spec, x, y, series, isStepped, ...chart } = invent(name, seed);
  const scale = zoom ?? chart.zoom;
  const view = await new View(parse(compile(spec).spec), { renderer: 'none' }).runAsync();
  const svg = await view.toSVG();
  const png = await sharp(Buffer.from(svg), { density: 72 * scale, limitInputPixels: false })
    .removeAlpha()
    .png()
    .toBuffer();
  const { width } = await sharp(png).metadata();
  const [left, top] = view.origin().map((offset) => (offset + spec.padding) * scale);
  const box = { left, top, right: left + spec.width * scale, bottom: top + spec.height * scale };
  const [px, py] = [(u) => left + u * spec.width * scale, (v) => box.bottom - v * spec.height * scale];
  const barMiddle = (k, title) => {
    const [band, offset] = [view.scale('x'), view.scale('xOffset')];
    return left + scale * (band(band.domain()[k]) + offset(title) + offset.bandwidth() / 2);
  };
  const placed = series.map(({ name: title, kind, shares }) => {
    const points = shares.map(([u, v, error]) => [
      kind === 'bars' ? barMiddle(u, title) : px(u),
      py(v),
      ...(error ? [py(v - error), py(v + error)] : []),
    ]);
    return {
      name: title,
      kind,
      points: isStepped ? points.flatMap((point, k) => (k ? [[point[0], points[k - 1][1]], point] : [point])) : points,
    };
  });
  const { data } = await sharp(png).raw().toBuffer({ resolveWithObject: true });
  const lightAt = ([u, v]) => data[3 * (Math.floor(v) * width + Math.floor(u)) + 1];
  const answer = {
    x,
    y,
    box,
    zoom: scale,
    series: placed.map((own) => ({ ...own, at: clickOn(own, placed, box, (at) => Math.abs(lightAt(at) - data[1])) })),
  };
  return { svg, png, answer };
}

/** Where a user would click: on the series' own ink, clear of the others. */
function clickOn(own, all, box, inkAt) {
  if (own.kind === 'bars') return [own.points[1][0], (own.points[1][1] + box.bottom) / 2];
  const spots = ({ kind, points }) => (kind === 'curve' ? densely(points).filter((_, k) => k % 3 === 0) : points);
  const others = all.filter((series) => series !== own).flatMap(spots);
  const room = (at) => Math.min(25, least(others.map((other) => distance(at, other))));
  return greatest(spots(own).slice(1, -1), (at) => room(at) + inkAt(at) / 10).slice(0, 2);
}
