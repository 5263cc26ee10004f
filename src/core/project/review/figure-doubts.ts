// What a search knows to be missing from a figure, kept until it is mended or accepted.
import { calibrate } from '../../axes/kinds.ts';
import { centreOf, widthOf } from '../../drawing/boxes.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import { boxAround, isInBox } from '../../image/region.ts';
import { quoted } from '../../text/parsed.ts';
import { AXIS_NAMES, type Figure, type Series } from '../document.ts';
import { isOnPlot, unfoundInWords, type PlotReading } from '../finds/found.ts';
import { described, kindOf } from '../series/kinds.ts';
import type { FigureDoubt, FigureReview } from './parts.ts';

/** The figure with the doubts and the legends of these plots, each once. Axes that were set by hand may have no plot. */
export function withReadingDoubts(figure: Figure, readings: readonly Partial<PlotReading>[]): Figure {
  const doubts = latest(figure.doubts, readings.flatMap(doubtsOf));
  const legend = latest(
    figure.legend,
    readings.flatMap(({ plot }) => plot?.legend ?? []),
  );
  return { ...figure, ...(doubts.length && { doubts }), ...(legend.length && { legend }) };
}

const withDoubt = (figure: Figure, doubt: FigureDoubt): Figure => ({
  ...figure,
  doubts: latest(figure.doubts, [doubt]),
});

/** `text` says why nothing could be read. */
export const withFailure = (figure: Figure, text: string) => withDoubt(figure, { code: 'failed-figure', text });

/** For a series that was on offer, and was not taken because it was not sure. */
export function withLeftOut(figure: Figure, series: Series): Figure {
  const { points, doubts } = series;
  const text = `What may be a series, ${described(series)}, was left out. ${doubts?.at(0)?.reason ?? ''}`.trim();
  const corners = [1, 2].map((third) => vertexOf(points, Math.floor((third * points.size()) / 3)));
  return withDoubt(figure, { code: 'left-out', text, corners });
}

/** Panels may share a legend, so an entry can come several times. */
const latest = <Part extends Pick<FigureDoubt, 'text' | 'corners'>>(old: readonly Part[] = [], fresh: Part[]) => [
  ...new Map([...old, ...fresh].map((part) => [JSON.stringify([part.text, part.corners]), part])).values(),
];

function doubtsOf({ plot, finds }: Partial<PlotReading>): FigureDoubt[] {
  const corners = plot?.corners.map(({ px, py }) => ({ px, py }));
  const about = (code: FigureDoubt['code'], text?: string) => (text ? [{ code, text, corners }] : []);
  const called = plot?.name ? `the plot ${quoted(plot.name)}` : 'this plot';
  const declined = AXIS_NAMES.flatMap((axis) => plot?.[axis].doubt ?? []);
  if (!finds) return about('missed-panel', [`Nothing was read from ${called}.`, ...declined].join(' '));
  const isEmpty = !finds.series.length && !finds.onSecondY.length;
  return [
    ...about('axes-declined', declined.length ? [...declined, 'Type the values at its marks.'].join(' ') : undefined),
    ...about('axis-remark', plot?.remark),
    ...about('missed-panel', isEmpty && !finds.remarks?.length ? `No series was found in ${called}.` : undefined),
    ...about('cut-short', finds.cutShort),
    ...(finds.remarks ?? []),
    ...(isEmpty ? [] : finds.unfound).map((name) => ({
      code: 'legend-entry' as const,
      text: unfoundInWords([name]),
      corners: plot?.legend?.find(({ text }) => text === name)?.corners,
      name,
    })),
  ];
}

/** The axes on the plot that a doubt is about. */
export const axesUnder = ({ corners }: FigureDoubt, { axes }: Figure) =>
  corners && axes.find((each) => isOnPlot(each, corners));

/** Those that the figure's axes and series do not answer by now. */
export function openDoubtsOf(figure: Figure): FigureDoubt[] {
  const filled = figure.series.filter(({ points }) => points.size());
  function isAnswered(doubt: FigureDoubt): boolean {
    const { code, name, corners } = doubt;
    if (code === 'legend-entry') return filled.some((series) => series.name === name);
    if (code === 'left-out') return filled.some((own) => corners?.every((at) => kindOf(own).touches(own, at, 0)));
    if (code === 'stray-ink' && corners) {
      const box = boxAround(corners);
      return filled.some((own) => kindOf(own).touches(own, centreOf(box), widthOf(box) / 16));
    }
    if (code === 'axes-declined') {
      const axes = axesUnder(doubt, figure);
      return axes !== undefined && calibrate(axes).calibration !== undefined;
    }
    const isWithin = ({ points }: Series) =>
      !corners || isInBox(vertexOf(points, points.size() >> 1), boxAround(corners));
    return (code === 'failed-figure' || code === 'missed-panel') && filled.some(isWithin);
  }
  return figure.doubts?.filter((doubt) => !isAnswered(doubt)) ?? [];
}

/** For a figure that is cropped or turned. */
export function movedReview({ doubts, legend }: FigureReview, move: (place: ImagePoint) => ImagePoint): FigureReview {
  return {
    ...(doubts && { doubts: doubts.map((doubt) => ({ ...doubt, corners: doubt.corners?.map(move) })) }),
    ...(legend && { legend: legend.map((entry) => ({ ...entry, corners: entry.corners.map(move) })) }),
  };
}
