import { once } from '../core/once.ts';
import type { TimeCheck } from '../core/time-limit.ts';
import type { FigureAnalysis, Survey } from './layout/analysis.ts';
import type { Network, Networks, SearchNetworks } from './recognise/network.ts';
import { surveyorOf, type Figure, type Surveyor } from './survey.ts';

export interface Chart extends Figure {
  /** For searches of the pixels. */
  readonly analysis: () => Promise<FigureAnalysis>;
  /** For the layout and the paths. It is `analysis`, unless the file's own text and paths answer. */
  readonly outline: () => Promise<FigureAnalysis>;
}

const checking = (network: Network, checkTime?: TimeCheck): Network =>
  async function checked(input, shape) {
    checkTime?.();
    return network(input, shape);
  };

/** For a figure that is surveyed elsewhere. */
export function surveyedChart(
  figure: Figure,
  surveyor: Surveyor,
  { matcher, identity }: SearchNetworks,
  checkTime?: TimeCheck,
): Chart {
  const { raster, drawing } = figure;
  const from = (survey: Survey) => ({
    raster,
    drawing,
    ...survey,
    matcher: checking(matcher, checkTime),
    identity,
    checkTime,
  });
  const analysis = once(async () => from(await surveyor.seen()));
  const outline = once(async () => {
    const stated = drawing && (await surveyor.stated());
    return stated ? from(stated) : analysis();
  });
  return { raster, drawing, analysis, outline };
}

export function chartOf(figure: Figure, { recogniser, reader, ...others }: Networks, checkTime?: TimeCheck): Chart {
  const networks = { recogniser: checking(recogniser, checkTime), reader: checking(reader, checkTime), ...others };
  return surveyedChart(figure, surveyorOf(figure, networks), others, checkTime);
}
