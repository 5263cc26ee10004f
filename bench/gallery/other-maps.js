// Runs the command line's search within this process, so that other maps can stand in for the recogniser's.
// The matcher and the reader are always those that ship.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { createFigure } from '../../src/core/project/create.ts';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { jsonText } from '../../src/formats/export/json.ts';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { digitized } from '../../src/node/digitize-chart.ts';
import { Failure } from '../../src/node/failure.ts';
import { chosenRuntime } from '../../src/node/runtimes.ts';
import { sourceOf } from '../../src/node/source.ts';
import { once } from '../../src/core/once.ts';
import { chartOf, surveyedChart } from '../../src/vision/chart.ts';
import { layOut } from '../../src/vision/layout/layout.ts';
import { openNetwork } from '../../src/vision/recognise/network.ts';
import { MAP_NAMES } from '../../src/vision/recognise/recognition.ts';
import { STRIDE } from '../../src/vision/recognise/tiles.ts';

/** For each attribute of a trunk, its channel in the recogniser that ships, which has styles between them. */
const SHIPPED_CHANNELS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 21, 22, 23, 24, 31];

const open = async (file) => openNetwork(await chosenRuntime(), readFileSync(file));
const shipped = once(async () => ({
  recogniser: await open('model/recogniser.onnx'),
  matcher: await open('model/matcher.onnx'),
  reader: await open('model/reader.onnx'),
}));

export const shippedMaps = async (figure) => chartOf(figure, await shipped());

/** Reads what `model.gallery.true_maps` wrote beside the image. */
async function trueMaps(figure, image) {
  const beside = (ending) => readFileSync(image.replace(/png$/, ending));
  const [seen, planes] = [JSON.parse(beside('seen.json')), new Uint8Array(beside('planes'))];
  const area = seen.columns * seen.rows;
  const plane = (index) => planes.slice(index * area, (index + 1) * area);
  const maps = Object.fromEntries(MAP_NAMES.map((name, index) => [name, plane(2 + index)]));
  const recognition = { ...seen, maps, directions: plane(0), dashes: plane(1) };
  const { reader, matcher } = await shipped();
  const survey = { recognition, layout: await layOut(figure, recognition, reader) };
  return surveyedChart(figure, { seen: async () => survey, stated: async () => undefined }, matcher);
}

/** `source` is "true", or the file of a trunk. */
export async function substituteMaps(source) {
  if (source === 'true') return trueMaps;
  const trunk = await open(source);
  async function recogniser(input, shape) {
    const [maps, attributes] = await trunk(input, shape);
    const area = input.length / 3 / STRIDE ** 2;
    const spread = new Float32Array((SHIPPED_CHANNELS.at(-1) + 1) * area);
    for (const [from, to] of SHIPPED_CHANNELS.entries())
      spread.set(attributes.subarray(from * area, (from + 1) * area), to * area);
    return [maps, spread];
  }
  return async (figure) => chartOf(figure, { ...(await shipped()), recogniser });
}

/** Gives what `plotsnap digitize --format json` would, or the remark with which it would decline. */
export async function digitizeWith(maps, image) {
  const source = sourceOf(basename(image), new Uint8Array(readFileSync(image)));
  const raster = await decodeRaster(source.bytes, 1);
  const figure = createFigure(source, { page: 1, width: raster.width, height: raster.height }, []);
  try {
    const found = await digitized({ chart: await maps({ raster }, image), figure }, undefined, {});
    const project = { name: figure.name, sources: [source], figures: [found.figure] };
    return { result: JSON.parse(jsonText({ project, tables: tablesOf(project) })) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { result: {}, remark: error.message };
  }
}
