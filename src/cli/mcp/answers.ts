// What the tools say of a chart. Every list and every text has a bound, and says when it is cut.
import { calibrate } from '../../core/axes/kinds.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { overlayColours } from '../../core/overlay/colours.ts';
import type { Axes, Axis, Figure, Series } from '../../core/project/document.ts';
import { isUnsure, remedyPlaces } from '../../core/project/finds/doubts.ts';
import type { ReviewItem } from '../../core/project/review/items.ts';
import { tableOf, valuesOf, type Row } from '../../core/project/table/table.ts';
import { coded, doubtItemsOf } from '../../node/coded-doubts.ts';
import { usageFailure } from '../../node/failure.ts';
import type { Work } from './workbench.ts';

const MOST = { axes: 12, ticks: 12, series: 40, doubts: 20, places: 10, letters: 1500 };
/** In a summary, shared by its series, and in one call of get_points. */
export const MOST_POINTS = { summary: 100, listed: 200 };

export const cutTo = (text: string, most = MOST.letters) =>
  text.length > most ? `${text.slice(0, most)}… (cut: ${text.length - most} more characters)` : text;

export function firstOf<Item, Shown>(
  items: readonly Item[],
  most: number,
  shown: (item: Item, index: number) => Shown,
) {
  const first: (Shown | string)[] = items.slice(0, most).map(shown);
  return items.length > most ? [...first, `(cut: ${items.length - most} more)`] : first;
}

/** Pixels to a tenth, and values to six digits or more, which is all that a picture holds. */
export const answerText = (answer: object) =>
  JSON.stringify(answer, (key, value: unknown) => {
    if (typeof value === 'string') return cutTo(value);
    if (typeof value !== 'number' || Number.isInteger(value)) return value;
    const isLong = key === 'px' || key === 'py' || Math.abs(value) >= 1e5;
    return Number(isLong ? value.toFixed(1) : value.toPrecision(6));
  });

export function numberOf(series: Series, { seriesIds }: Work): number {
  if (!seriesIds.includes(series.id)) seriesIds.push(series.id);
  return seriesIds.indexOf(series.id) + 1;
}

const filledOf = ({ series }: Figure) => series.filter(({ points }) => points.size());

export function seriesNumbered(number: number, work: Work): Series {
  const filled = filledOf(work.figure);
  const series = filled.find((each) => numberOf(each, work) === number);
  if (series) return series;
  const others = filled.map((each) => numberOf(each, work)).join(', ');
  throw usageFailure(
    `There is no series ${number}. ${others ? `The chart has ${others}.` : 'Call digitize or add_series first.'}`,
  );
}

export function axesNumbered(number: number, { axes }: Figure): Axes {
  if (number > axes.length) throw usageFailure(`There are no axes ${number}: the chart has ${axes.length}.`);
  return axes[number - 1];
}

export const rowsOf = (series: Series, figure: Figure): readonly Row[] =>
  figure.axes
    .filter(({ id }) => id === series.axesId)
    .flatMap((axes) => tableOf({ ...figure, series: [series] }, axes).series[0].rows);

const placeOf = ({ px, py }: ImagePoint) => ({ px, py });

const axisAnswer = ({ scale, title, unit, marks }: Axis) => ({
  scale,
  title,
  unit,
  ticks: firstOf(marks, MOST.ticks, (mark) => ({ ...placeOf(mark), value: mark.text || null })),
});

/** With the series' number, and with any likely mend as edit_series takes it. */
function doubtAnswer(item: ReviewItem, work: Work) {
  const { series, doubt } = item;
  const clicks = doubt?.remedy?.kind === 'remove' ? 'removeAt' : 'addAt';
  const mend = doubt?.remedy && { [clicks]: firstOf(remedyPlaces(doubt), MOST.places, placeOf) };
  return { ...coded(item), series: series && numberOf(series, work), ifConfirmed: mend };
}

/** `listed` are the series whose points are given, where there is room. */
export function summaryOf(work: Work, listed: readonly Series[] = []) {
  const { figure } = work;
  const colours = overlayColours(figure.series);
  let room = MOST_POINTS.summary;
  function seriesAnswer(series: Series) {
    const rows = rowsOf(series, figure);
    const isListed = listed.some(({ id }) => id === series.id) && rows.length <= room;
    if (isListed) room -= rows.length;
    return {
      series: numberOf(series, work),
      name: series.name,
      kind: series.kind,
      axes: figure.axes.findIndex(({ id }) => id === series.axesId) + 1,
      inkColour: series.colour,
      overlayColour: colours.get(series.id),
      sure: !isUnsure(series),
      errorBars: series.spread?.meaning,
      n: series.spread?.n,
      pointCount: rows.length,
      points: isListed ? rows.map(valuesOf) : '(not listed here: call get_points)',
    };
  }
  return {
    name: figure.name,
    caption: figure.caption,
    width: figure.width,
    height: figure.height,
    axes: firstOf(figure.axes, MOST.axes, (axes, index) => ({
      axes: index + 1,
      name: axes.name,
      isSet: calibrate(axes).calibration !== undefined,
      x: axisAnswer(axes.x),
      y: axisAnswer(axes.y),
    })),
    series: firstOf(filledOf(figure), MOST.series, seriesAnswer),
    doubts: firstOf(doubtItemsOf(figure), MOST.doubts, (item) => doubtAnswer(item, work)),
  };
}
