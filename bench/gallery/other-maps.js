// Runs the command line's search within this process, so that a recogniser in training can stand in for the one that ships.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createFigure } from '../../src/core/project/create.ts';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { jsonText } from '../../src/formats/export/json.ts';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { digitized } from '../../src/node/digitize-chart.ts';
import { Failure } from '../../src/node/failure.ts';
import { chosenRuntime } from '../../src/node/runtimes.ts';
import { sourceOf } from '../../src/node/source.ts';
import { once } from '../../src/core/once.ts';
import { chartOf } from '../../src/vision/chart.ts';
import { openNetwork } from '../../src/vision/recognise/network.ts';

const open = async (file) => openNetwork(await chosenRuntime(), readFileSync(file));
export const shipped = once(async () => ({
  recogniser: await open('model/recogniser.onnx'),
  matcher: await open('model/matcher.onnx'),
  identity: await open('model/identity.onnx'),
  reader: await open('model/reader.onnx'),
}));

export const shippedMaps = async (figure) => chartOf(figure, await shipped());

/** `folder` holds a recogniser and its identity network. */
export async function substituteMaps(folder) {
  const [recogniser, identity] = await Promise.all(
    ['recogniser', 'identity'].map((name) => open(join(folder, `${name}.onnx`))),
  );
  return async (figure) => chartOf(figure, { ...(await shipped()), recogniser, identity });
}

/** Gives what `plotsnap digitize --format json` would, or the remark with which it would decline. */
export async function digitizeWith(maps, image) {
  const source = sourceOf(basename(image), new Uint8Array(readFileSync(image)));
  const raster = await decodeRaster(source.bytes, 1);
  const figure = createFigure(source, { page: 1, width: raster.width, height: raster.height }, []);
  try {
    const found = await digitized({ chart: await maps({ raster }), figure }, undefined, {});
    const project = { name: figure.name, sources: [source], figures: [found.figure] };
    return { result: JSON.parse(jsonText({ project, tables: tablesOf(project) })) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { result: {}, remark: error.message };
  }
}
