// What a search knows to be missing from a figure, kept until it is mended or accepted.
import type { ImagePoint } from '../../geometry/points.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import { boxAround, isInBox } from '../../image/region.ts';
import { quoted } from '../../text/parsed.ts';
import { AXIS_NAMES, hasNoPoints, type Figure } from '../document.ts';
import { unfoundInWords, type PlotReading } from '../finds/found.ts';
import type { FigureDoubt, FigureReview } from './parts.ts';

/** The figure with the doubts and the legends of these plots. They replace those of an earlier search of the same. */
export function withReadingDoubts(figure: Figure, readings: readonly PlotReading[]): Figure {
  const doubts = latest(figure.doubts, readings.flatMap(doubtsOf));
  const legend = latest(
    figure.legend,
    readings.flatMap(({ plot }) => plot.legend ?? []),
  );
  return { ...figure, ...(doubts.length && { doubts }), ...(legend.length && { legend }) };
}

/** `text` says why nothing could be read. */
export const withFailure = (figure: Figure, text: string): Figure => ({
  ...figure,
  doubts: latest(figure.doubts, [{ code: 'failed-figure', text }]),
});

/** Panels may share a legend, so an entry can come several times. */
const latest = <Part extends Pick<FigureDoubt, 'text' | 'corners'>>(old: readonly Part[] = [], fresh: Part[]) => [
  ...new Map([...old, ...fresh].map((part) => [JSON.stringify([part.text, part.corners]), part])).values(),
];

function doubtsOf({ plot, finds }: PlotReading): FigureDoubt[] {
  const { name, remark, legend } = plot;
  const corners = plot.corners.map(({ px, py }) => ({ px, py }));
  const about = (code: FigureDoubt['code'], text?: string) => (text ? [{ code, text, corners }] : []);
  const called = name ? `the plot ${quoted(name)}` : 'this plot';
  if (!finds) {
    const reasons = AXIS_NAMES.flatMap((axis) => plot[axis].doubt ?? []);
    return about('missed-panel', [`Nothing was read from ${called}.`, ...reasons].join(' '));
  }
  const isEmpty = !finds.series.length && !finds.onSecondY.length;
  return [
    ...about('axis-remark', remark),
    ...about('missed-panel', isEmpty ? `No series was found in ${called}.` : undefined),
    ...about('cut-short', finds.cutShort),
    ...(isEmpty ? [] : finds.unfound).map((entry) => ({
      code: 'legend-entry' as const,
      text: unfoundInWords([entry]),
      corners: legend?.find(({ text }) => text === entry)?.corners ?? corners,
      name: entry,
    })),
  ];
}

/** Those that the figure's series do not answer by now. */
export function openDoubtsOf(figure: Figure): FigureDoubt[] {
  const filled = figure.series.filter(({ points }) => points.size());
  const isAnswered = ({ code, name, corners = [] }: FigureDoubt) =>
    (code === 'failed-figure' && !hasNoPoints(figure)) ||
    (code === 'legend-entry' && filled.some((series) => series.name === name)) ||
    (code === 'missed-panel' &&
      filled.some(({ points }) => isInBox(vertexOf(points, points.size() >> 1), boxAround(corners))));
  return figure.doubts?.filter((doubt) => !isAnswered(doubt)) ?? [];
}

/** For a figure that is cropped or turned. */
export function movedReview({ doubts, legend }: FigureReview, move: (place: ImagePoint) => ImagePoint): FigureReview {
  return {
    ...(doubts && { doubts: doubts.map((doubt) => ({ ...doubt, corners: doubt.corners?.map(move) })) }),
    ...(legend && { legend: legend.map((entry) => ({ ...entry, corners: entry.corners.map(move) })) }),
  };
}
