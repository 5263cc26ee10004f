// Holds one figure, and searches it away from the page's thread.
import { expose } from 'comlink';
import type { Correction } from '../../core/curves/waypoints.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Region } from '../../core/image/region.ts';
import type { FoundPoint, KnownSeries } from '../../core/project/found.ts';
import { allSeries, axesOf, centreOfInkAt, firstLeg, mendOf, pickAt, plotsOf, ticksOf } from '../../vision/digitize.ts';
import type { Chart, SearchOptions, WholeSearch } from '../../vision/digitize.ts';
import { rasterOf, type Picture } from '../picture/picture.ts';
import { recogniser } from './ocr-runtime.ts';

type OnLoading = (share: number) => void;

let loaded: Chart | undefined;

function chart(): Chart {
  if (!loaded) throw new Error('No figure is loaded.');
  return loaded;
}

const vision = {
  /** The browser frees the lock when this worker ends, however it ends. Nothing else tells the page. */
  holdLock: (name: string) =>
    new Promise<void>((held) => void navigator.locks.request(name, () => new Promise(() => held()))),

  load(picture: Picture, drawing?: Drawing): void {
    loaded = { raster: rasterOf(picture), drawing };
    for (const { bitmap } of picture.levels.flat()) bitmap.close();
  },

  pickAt: (at: ImagePoint, known: readonly KnownSeries[], options: SearchOptions) =>
    pickAt(chart(), at, known, options),

  firstLeg: (clicks: readonly ImagePoint[], region?: Region) => firstLeg(chart(), clicks, region),

  mend: (stroke: readonly FoundPoint[], correction: Correction, region?: Region) =>
    mendOf(chart(), stroke, correction, region),

  centreAt: (at: ImagePoint, slack: number) => centreOfInkAt(chart(), at, slack),

  findPlots: () => ({ count: plotsOf(chart()).length, ticks: ticksOf(chart()) }),

  readAxes: (index: number, onLoading: OnLoading) => axesOf(chart(), plotsOf(chart())[index], recogniser(onLoading)),

  allSeries: (search: WholeSearch, onLoading: OnLoading) => allSeries(chart(), search, recogniser(onLoading)),
};

export type Vision = typeof vision;

expose(vision);
