// All that is worked out about one look on one figure, kept so that following the pointer does not repeat it.
import { regionTest, type Region } from '../../../core/image/region.ts';
import { recentResults } from '../../image/recent.ts';
import { Cover } from './cover.ts';
import type { Look } from './look.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { Moves } from './moves.ts';

export interface Tracer {
  readonly moves: Moves;
  readonly cover: Cover;
}

const recentTracers = recentResults<Tracer>(12);

export const tracerFor = (analysis: FigureAnalysis, look: Look, region?: Region): Tracer =>
  recentTracers(analysis, JSON.stringify([look, region]), () => {
    const isInside = regionTest(region);
    return {
      moves: new Moves(analysis, look, isInside),
      cover: new Cover(analysis, look, isInside),
    };
  });
