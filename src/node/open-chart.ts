// A file as a figure and the chart in it, and the axes that the chart shows.
import { viewsOn } from '../core/drawing/page-views.ts';
import { framingOf, type VectorDocument } from '../core/drawing/vector-document.ts';
import { IDENTITY } from '../core/geometry/matrix.ts';
import { createFigure, figureFromPaper, type FigureView } from '../core/project/create.ts';
import { AXIS_NAMES, type Figure, type Source } from '../core/project/document.ts';
import type { FoundAxes } from '../core/project/finds/found.ts';
import { timeLimit, USUAL_TIME_LIMIT } from '../core/time-limit.ts';
import { FileError } from '../formats/file-error.ts';
import { isVector } from '../formats/file-type.ts';
import { readImageHeader } from '../formats/images/header.ts';
import { plotsOf, type Chart, type Plot } from '../vision/digitize.ts';
import { decodeRaster } from './decode-raster.ts';
import { EXIT, Failure, usageFailure } from './failure.ts';
import { say, showProgress } from './report.ts';
import { analysable } from './networks.ts';
import { openVectorDocument } from './vector-runtime.ts';

export interface OpenChart {
  readonly figure: Figure;
  readonly chart: Chart;
}

/** In processor time, so that a busy machine gives the same series as an idle one. */
const fromNow = (seconds = USUAL_TIME_LIMIT) =>
  timeLimit(seconds, () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  });

/** A whole page. `seconds` is its time limit. */
export async function openChart(
  source: Source,
  page = 1,
  seconds?: number,
  siblings: readonly Figure[] = [],
): Promise<OpenChart> {
  if (!isVector(source.bytes)) {
    const raster = await decodeRaster(source.bytes, page);
    const view = { page, width: raster.width, height: raster.height };
    return { chart: analysable({ raster }, fromNow(seconds)), figure: createFigure(source, view, siblings) };
  }
  const file = await openVectorDocument(source.bytes);
  try {
    const view = { page, ...framingOf(await file.pageSize(page)) };
    return { chart: await chartIn(file, view, seconds), figure: createFigure(source, view, siblings) };
  } finally {
    await file.close();
  }
}

async function chartIn(
  file: VectorDocument,
  { page = 1, placement = IDENTITY, ...size }: FigureView,
  seconds?: number,
): Promise<Chart> {
  // Paths first: what reading them takes goes back to the system, and what rendering takes does not.
  const drawing = await file.drawing(page, placement, size);
  return analysable({ raster: await file.render(page, placement, size), drawing }, fromNow(seconds));
}

/** Each figure of a paper, or each page of an image, in turn. What cannot be opened comes as its error. */
export async function* everyChartIn(
  source: Source,
  isOneOfMany: boolean,
  seconds?: number,
): AsyncGenerator<OpenChart | Error> {
  const file = isVector(source.bytes) ? await openVectorDocument(source.bytes) : undefined;
  const count = file?.pageCount ?? readImageHeader(source.bytes).pages;
  const figures: Figure[] = [];
  try {
    for (let page = 1; page <= count; page++) {
      showProgress(`${source.name}: page ${page} of ${count}…`);
      try {
        if (!file) yield await openChart(source, page, seconds, figures);
        for (const found of file ? await viewsOn(file, page) : []) {
          const figure = figureFromPaper(source, found, figures, isOneOfMany);
          figures.push(figure);
          if (file) yield { figure, chart: await chartIn(file, found.view, seconds) };
        }
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        yield error;
      }
    }
  } finally {
    await file?.close();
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
