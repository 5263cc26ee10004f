// A bar that runs through a break in its axis is drawn in two pieces, and its value is the end of the second.
import { least, pairs } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { AXIS_NAMES } from '../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../core/project/finds/found.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import type { Plot } from '../layout/axes/plot.ts';
import { findBars } from '../series/bars/find-bars.ts';
import { withDoubt } from './search.ts';

/** In cells: how far from the end of a part of the axis a piece may end. */
const REACH = 4;

interface Gap {
  readonly along: keyof ImagePoint;
  readonly ends: readonly number[];
}

const gapsIn = (plot: Plot) =>
  AXIS_NAMES.flatMap((name) => {
    const along = name === 'x' ? 'px' : 'py';
    return pairs(plot[name].ticks)
      .filter(([a, b]) => a.isBeyondBreak !== b.isBeyondBreak)
      .map((ticks): Gap => ({ along, ends: ticks.map((tick) => tick[along]) }));
  });

export function withWholeBars<Found extends FoundSeries>(analysis: FigureAnalysis, series: Found, plot?: Plot): Found {
  return series.kind === 'bars' && plot
    ? gapsIn(plot).reduce((own, gap) => joined(analysis, own, gap), series)
    : series;
}

function joined<Found extends FoundSeries>(analysis: FigureAnalysis, series: Found, { along, ends }: Gap): Found {
  const [reach, across] = [REACH * analysis.recognition.cell, along === 'px' ? 'py' : 'px'] as const;
  const isInGap = (at: ImagePoint) => at[along] > Math.min(...ends) - reach && at[along] < Math.max(...ends) + reach;
  const unjoined: FoundPoint[] = [];
  const used = new Set<FoundPoint>();
  const points = series.points.map((point) => {
    const base = point.details?.base;
    if (!base || !isInGap(point)) return point;
    const way = Math.sign(point[along] - base[along]);
    const beyond = { ...point, [along]: way * (Math.max(...ends.map((end) => way * end)) + reach) };
    const isItsPiece = (piece: FoundPoint) =>
      way * (piece[along] - point[along]) > reach && Math.abs(piece[across] - point[across]) < reach;
    const pieces = series.points.some(isItsPiece) ? series.points : (findBars(analysis, beyond)?.points ?? []);
    const piece = least(pieces.filter(isItsPiece), (each) => way * each[along]);
    if (piece) used.add(piece);
    else unjoined.push(point);
    return piece ? { ...piece, details: { ...piece.details, base } } : point;
  });
  const whole = { ...series, points: points.filter((point) => !used.has(point)) };
  return unjoined.length
    ? withDoubt(whole, 'This bar ends in the break of the axis, and may go on.', unjoined[0])
    : whole;
}
