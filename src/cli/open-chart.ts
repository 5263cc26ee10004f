// A file as a figure and the chart in it, and the axes that the chart shows.
import { basename } from 'node:path';
import { framingOf } from '../core/drawing/vector-document.ts';
import { createFigure, newId, type FigureView } from '../core/project/create.ts';
import { AXIS_NAMES, type Figure, type Source } from '../core/project/document.ts';
import type { FoundAxes } from '../core/project/found.ts';
import { FileError } from '../formats/file-error.ts';
import { fileTypeOf, isVector } from '../formats/file-type.ts';
import { axesOf, plotsOf, type Chart } from '../vision/digitize.ts';
import type { Plot } from '../vision/layout/axes/plot.ts';
import { decodeRaster } from './decode-raster.ts';
import { EXIT, Failure, say, usageFailure } from './failure.ts';
import { readInput } from './files.ts';
import { analysable, textReader } from './networks.ts';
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
export function chosenPlots(chart: Chart, number?: number): readonly Plot[] {
  const plots = plotsOf(chart);
  if (!plots.length) throw new Failure(EXIT.unsure, 'No X and Y axes were found. Set them in the app, and use --axes.');
  if (number === undefined) return plots;
  if (number > plots.length) throw usageFailure(`There is no plot ${number}: ${plots.length} found.`);
  return [plots[number - 1]];
}

export async function sureAxes(chart: Chart, plot: Plot): Promise<FoundAxes> {
  const axes = await axesOf(chart, plot, textReader);
  const doubts = AXIS_NAMES.flatMap((name) => axes[name].doubt ?? []);
  if (doubts.length) throw new Failure(EXIT.unsure, `${doubts.join(' ')} Set the axes in the app, and use --axes.`);
  if (axes.remark) say(axes.remark);
  return axes;
}
