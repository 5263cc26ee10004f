// A file as a figure and the chart in it, and the axes that the chart shows.
import { basename } from 'node:path';
import { framingOf } from '../core/drawing/vector-document.ts';
import { createFigure, newId, type FigureView } from '../core/project/create.ts';
import { AXIS_NAMES, type Figure, type Source } from '../core/project/document.ts';
import type { FoundAxes } from '../core/project/found.ts';
import { FileError } from '../formats/file-error.ts';
import { fileTypeOf, isVector } from '../formats/file-type.ts';
import { plotsOf, type Chart, type Plot } from '../vision/digitize.ts';
import { decodeRaster } from './decode-raster.ts';
import { EXIT, Failure, say, usageFailure } from './failure.ts';
import { readInput } from './files.ts';
import { analysable } from './networks.ts';
import { openVectorDocument } from './vector-runtime.ts';

export interface OpenChart {
  readonly source: Source;
  readonly figure: Figure;
  readonly chart: Chart;
}

export async function openChart(path: string, page = 1, siblings: readonly Figure[] = []): Promise<OpenChart> {
  const bytes = await readInput(path);
  const type = fileTypeOf(bytes);
  if (type?.name === 'ZIP') throw new FileError('It is an archive, not a chart. “plotsnap export” reads projects.');
  const { chart, view } = await (isVector(bytes) ? vectorPage : imagePage)(bytes, page);
  const source = { id: newId(), name: basename(path), mediaType: type?.mediaType ?? '', bytes };
  return { source, chart, figure: createFigure(source, view, siblings) };
}

async function imagePage(bytes: Uint8Array, page: number): Promise<{ chart: Chart; view: FigureView }> {
  const raster = await decodeRaster(bytes, page);
  return { chart: analysable({ raster }), view: { page, width: raster.width, height: raster.height } };
}

async function vectorPage(bytes: Uint8Array, page: number): Promise<{ chart: Chart; view: FigureView }> {
  const file = await openVectorDocument(bytes);
  try {
    const view = framingOf(await file.pageSize(page));
    const raster = await file.render(page, view.placement, view);
    const drawing = await file.drawing(page, view.placement, view);
    return { chart: analysable({ raster, drawing }), view: { page, ...view } };
  } finally {
    await file.close();
  }
}

/** All of them, or the one asked for. Never none. */
export async function chosenPlots(chart: Chart, number?: number): Promise<readonly Plot[]> {
  const plots = await plotsOf(chart);
  if (!plots.length) throw new Failure(EXIT.unsure, 'No X and Y axes were found. Set them in the app, and use --axes.');
  if (number === undefined) return plots;
  if (number > plots.length) throw usageFailure(`There is no plot ${number}: ${plots.length} found.`);
  return [plots[number - 1]];
}

/** Empty where the axes are sure. */
export const doubtAbout = (axes: FoundAxes) => AXIS_NAMES.flatMap((name) => axes[name].doubt ?? []).join(' ');

export function sureAxes(axes: FoundAxes): FoundAxes {
  const doubt = doubtAbout(axes);
  if (doubt) throw new Failure(EXIT.unsure, `${doubt} Set the axes in the app, and use --axes.`);
  if (axes.remark) say(axes.remark);
  return axes;
}
