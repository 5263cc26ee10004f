// Holds one figure, and searches it away from the page's thread.
import { expose } from 'comlink';
import type { Correction } from '../../core/curves/waypoints.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Region } from '../../core/image/region.ts';
import type { FoundPoint, KnownSeries, RoutedSeries } from '../../core/project/finds/found.ts';
import { surveyedChart } from '../../vision/chart.ts';
import {
  allSeries,
  censorMarksOn,
  centreOfInkAt,
  firstLeg,
  mendOf,
  onItsYAt,
  pickAt,
  plotsOf,
} from '../../vision/digitize.ts';
import type { Chart, Plot, SearchOptions, WholeSearch } from '../../vision/digitize.ts';
import type { SearchNetworks } from '../../vision/recognise/network.ts';
import type { Surveyor } from '../../vision/survey.ts';
import { holdLock, takeFigure, type SentFigure } from './in-worker.ts';
import { SearchLimit } from './search-limit.ts';

/** What the page gets from the survey worker. */
type SurveysFor = Surveyor & SearchNetworks & { readonly glance: () => Promise<Plot | undefined> };

let loaded: Chart | undefined;
let atAGlance: SurveysFor['glance'] | undefined;
const limit = new SearchLimit();

/** For one search, whose time starts now. */
function chart(): Chart {
  if (!loaded) throw new Error('No figure is loaded.');
  limit.start();
  return loaded;
}

const vision = {
  holdLock,

  load(figure: SentFigure, surveys: SurveysFor): void {
    const surveyor = { stated: () => limit.after(surveys.stated()), seen: () => limit.after(surveys.seen()) };
    atAGlance = () => surveys.glance();
    const networks: SearchNetworks = {
      matcher: (...input) => surveys.matcher(...input),
      identity: (...input) => surveys.identity(...input),
    };
    loaded = surveyedChart(takeFigure(figure), surveyor, networks, limit.check);
  },

  pickAt: (at: ImagePoint, known: readonly KnownSeries[], options: SearchOptions) =>
    pickAt(chart(), at, known, options),

  onItsY: (series: RoutedSeries, at: ImagePoint) => onItsYAt(chart(), series, at),

  firstLeg: (clicks: readonly ImagePoint[], region?: Region) => firstLeg(chart(), clicks, region),

  mend: (stroke: readonly FoundPoint[], correction: Correction, region?: Region) =>
    mendOf(chart(), stroke, correction, region),

  censorMarks: (line: readonly ImagePoint[], colour: string) => censorMarksOn(chart(), line, colour),

  centreAt: (at: ImagePoint, slack: number) => centreOfInkAt(chart(), at, slack),

  glance: () => atAGlance?.(),

  plots: () => plotsOf(chart()),

  allSeries: (search: WholeSearch) => allSeries(chart(), search),
};

export type Vision = typeof vision;

expose(vision);
