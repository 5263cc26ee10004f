// A file as figures, and the chart in each.
import { viewsOn } from '../core/drawing/page-views.ts';
import { isPaperPage } from '../core/drawing/paper-page.ts';
import { framingOf, type VectorDocument } from '../core/drawing/vector-document.ts';
import { IDENTITY } from '../core/geometry/matrix.ts';
import { figureFromPaper, type PageView } from '../core/project/create.ts';
import type { Figure, Source } from '../core/project/document.ts';
import { cellsCiting } from '../core/project/own-columns/cited.ts';
import { timeLimit, USUAL_TIME_LIMIT, type TimeCheck } from '../core/time-limit.ts';
import { fileTypeOf, isVector } from '../formats/file-type.ts';
import { readImageHeader } from '../formats/images/header.ts';
import type { Chart } from '../vision/digitize.ts';
import { decodeRaster } from './decode-raster.ts';
import { analysable } from './networks.ts';
import { openVectorDocument } from './vector-runtime.ts';

export interface OpenChart {
  readonly figure: Figure;
  readonly chart: Chart;
}

/** A file, open for its charts. Each is decoded only when it is asked for. */
export interface ChartFile {
  readonly pageCount: number;
  wholePage(page: number): Promise<PageChart>;
  /** The figures of a paper's page. A page of an image is one figure. */
  figuresOn(page: number): Promise<PageChart[]>;
  isPaperPage?(): Promise<boolean>;
  close(): Promise<void>;
}

export interface PageChart extends PageView {
  /** `checkTime` is called while the chart is searched. */
  open(checkTime: TimeCheck): Promise<Chart>;
}

/** In processor time, so that a busy machine gives the same series as an idle one. */
export const fromNow = (seconds = USUAL_TIME_LIMIT) =>
  timeLimit(seconds, () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  });

async function openChartFile({ bytes }: Source): Promise<ChartFile> {
  return isVector(bytes) ? vectorFile(await openVectorDocument(bytes), bytes) : imageFile(bytes);
}

function imageFile(bytes: Uint8Array): ChartFile {
  async function wholePage(page: number): Promise<PageChart> {
    const raster = await decodeRaster(bytes, page);
    const view = { page, width: raster.width, height: raster.height };
    return { view, open: (checkTime) => Promise.resolve(analysable({ raster }, checkTime)) };
  }
  return {
    pageCount: readImageHeader(bytes).pages,
    wholePage,
    figuresOn: async (page) => [await wholePage(page)],
    close: () => Promise.resolve(),
  };
}

function vectorFile(file: VectorDocument, bytes: Uint8Array): ChartFile {
  const chartAt = (found: PageView): PageChart => ({
    ...found,
    async open(checkTime) {
      const { page = 1, placement = IDENTITY, ...size } = found.view;
      // Paths first: what reading them takes goes back to the system, and what rendering takes does not.
      const drawing = await file.drawing(page, placement, size);
      return analysable({ raster: await file.render(page, placement, size), drawing }, checkTime);
    },
  });
  return {
    pageCount: file.pageCount,
    wholePage: async (page) =>
      chartAt({ view: { page, ...framingOf(await file.pageSize(page)) }, ...cellsCiting(await file.citation?.()) }),
    figuresOn: async (page) => (await viewsOn(file, page)).map(chartAt),
    isPaperPage: async () => fileTypeOf(bytes)?.name === 'PDF' && isPaperPage(file, (page) => viewsOn(file, page)),
    close: () => file.close(),
  };
}

export async function withChartFile<Result>(source: Source, work: (file: ChartFile) => Promise<Result>) {
  const file = await openChartFile(source);
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

/** `seconds` is its time limit, which runs once it is drawn. */
export async function opened(found: PageChart, figure: Figure, seconds?: number): Promise<OpenChart> {
  const chart = await found.open(() => checkTime());
  const checkTime = fromNow(seconds);
  return { chart, figure };
}

/** A whole page. */
export const openChart = (source: Source, page = 1, seconds?: number) =>
  withChartFile(source, async (file) => {
    const whole = await file.wholePage(page);
    return opened(whole, figureFromPaper(source, whole, []), seconds);
  });
