// Holds one figure, and searches it away from the page's thread.
import { expose } from 'comlink';
import type { Correction } from '../../core/curves/waypoints.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Region } from '../../core/image/region.ts';
import type { FoundPoint, KnownSeries, RoutedSeries } from '../../core/project/found.ts';
import { chartOf } from '../../vision/chart.ts';
import {
  allSeries,
  censorMarksOn,
  centreOfInkAt,
  firstLeg,
  mendOf,
  onItsYAt,
  pickAt,
  plotAtAGlance,
  plotsOf,
} from '../../vision/digitize.ts';
import type { Chart, SearchOptions, WholeSearch } from '../../vision/digitize.ts';
import type { Recognition } from '../../vision/recognise/recognition.ts';
import type { Picture } from '../picture/picture.ts';
import { holdLock, takeRaster } from './in-worker.ts';
import { matcher, reader, recogniser } from './networks.ts';
import type { Runtime } from './runtime.ts';

let loaded: Chart | undefined;

function chart(): Chart {
  if (!loaded) throw new Error('No figure is loaded.');
  return loaded;
}

const vision = {
  holdLock,

  load(
    { picture, drawing }: { picture: Picture; drawing?: Drawing },
    recognised: () => Promise<Recognition>,
    runtime: Runtime,
  ): void {
    const networks = { matcher: matcher(runtime), reader: reader(runtime) };
    loaded = chartOf({ raster: takeRaster(picture), drawing }, recognised, networks);
  },

  pickAt: (at: ImagePoint, known: readonly KnownSeries[], options: SearchOptions) =>
    pickAt(chart(), at, known, options),

  onItsY: (series: RoutedSeries, at: ImagePoint) => onItsYAt(chart(), series, at),

  firstLeg: (clicks: readonly ImagePoint[], region?: Region) => firstLeg(chart(), clicks, region),

  mend: (stroke: readonly FoundPoint[], correction: Correction, region?: Region) =>
    mendOf(chart(), stroke, correction, region),

  censorMarks: (line: readonly ImagePoint[], colour: string) => censorMarksOn(chart(), line, colour),

  centreAt: (at: ImagePoint, slack: number) => centreOfInkAt(chart(), at, slack),

  /** Compiles what a glance runs, while the user is still choosing a file. */
  async warmUp(runtime: Runtime): Promise<void> {
    const side = 128;
    await recogniser(runtime)(new Float32Array(3 * side * side), [1, 3, side, side]);
    await reader(runtime)(new Float32Array(24 * side), [1, 1, 24, side]);
  },

  glance: (runtime: Runtime) => plotAtAGlance(chart(), { recogniser: recogniser(runtime), reader: reader(runtime) }),

  plots: () => plotsOf(chart()),

  allSeries: (search: WholeSearch) => allSeries(chart(), search),
};

export type Vision = typeof vision;

expose(vision);
