// Finding the charts of a file, and the axes and series of a chart.
import { least } from 'd3-array';
import { allAxesFromFound, createMark } from '../../core/axes/create-axes.ts';
import { calibrate } from '../../core/axes/kinds.ts';
import { parseValue } from '../../core/axes/notation.ts';
import type { ScaleKind } from '../../core/axes/scales.ts';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import { isSameSeries } from '../../core/project/cautions/same-series.ts';
import { scaleOfMarks } from '../../core/project/cautions/scale-check.ts';
import {
  hasNoPoints,
  shareX,
  type Axes,
  type AxisName,
  type Figure,
  type Series,
} from '../../core/project/document.ts';
import { editLinkedAxes } from '../../core/project/edits/axes.ts';
import { edited } from '../../core/project/edits/edit.ts';
import { withFinds } from '../../core/project/finds/read-figure.ts';
import { withReadingDoubts } from '../../core/project/review/figure-doubts.ts';
import { checkPage } from '../../formats/check-limits.ts';
import { FileError } from '../../formats/file-error.ts';
import { checkInside } from '../../node/digitize-chart.ts';
import { about, usageFailure } from '../../node/failure.ts';
import { withChartFile } from '../../node/open-chart.ts';
import { withoutDoubtedValues } from '../../node/plots.ts';
import { say } from '../../node/report.ts';
import { withStatedSpread } from '../../node/spread.ts';
import { allSeries, plotsOf } from '../../vision/digitize.ts';
import { axesNumbered, cutTo } from './answers.ts';
import { openFile, type OpenWork } from './workbench.ts';

/** In one answer. */
const [MOST_CHARTS, MOST_PAGES, CAPTION_LETTERS] = [30, 60, 400];
/** Of the figure's longer side: how far beside a tick an assistant may point. */
const TICK_REACH = 0.015;
/** In pixels. A longer move may end on the wrong tick, and is said. */
const QUIET_MOVE = 5;

export const listCharts = (file: string, fromPage = 1) =>
  about(file, async () =>
    withChartFile(await openFile(file), async (pages) => {
      const { pageCount } = pages;
      checkPage(fromPage, pageCount);
      const charts = [];
      let page = fromPage;
      for (; page <= pageCount && page < fromPage + MOST_PAGES && charts.length < MOST_CHARTS; page++) {
        try {
          const found = await pages.figuresOn(page);
          const all = found.length || pageCount > 1 ? found : [await pages.wholePage(page)];
          for (const [index, { name, caption, view }] of all.entries()) {
            const words = { name, caption: caption && cutTo(caption, CAPTION_LETTERS) };
            charts.push({ page, figure: index + 1, ...words, width: view.width, height: view.height });
          }
        } catch (error) {
          if (!(error instanceof FileError) || pageCount === 1) throw error;
          say(`Page ${page}: ${error.message}`);
        }
      }
      const cut = page <= pageCount ? `Later pages are not listed. Call again with fromPage ${page}.` : undefined;
      return { pageCount, charts, cut };
    }),
  );

const isSet = (axes: Axes) => calibrate(axes).calibration !== undefined;

/** Gives the figure the axes that it shows, unless it has some. Those in doubt have ticks without values. */
export async function readAxes({ work, chart }: OpenWork): Promise<void> {
  const { figure } = work;
  if (figure.axes.some(({ x, y }) => x.marks.length + y.marks.length) || !hasNoPoints(figure)) return;
  const axes = (await plotsOf(chart)).flatMap((plot, index) =>
    allAxesFromFound(withoutDoubtedValues(plot), plot.name || `Plot ${index + 1}`),
  );
  if (axes.length) work.figure = { ...figure, axes, series: [] };
}

/** Its first and any second Y axis. The figure has its axes in the order of its plots. */
export function axesOfPlot({ axes }: Figure, index: number): Axes[] {
  const first = axes.filter(({ sharesXWith }) => !sharesXWith)[index];
  return axes.filter((each) => shareX(each, first));
}

/** Looks for every series once. Axes that were typed are kept, and so are series that were clicked. */
export async function searchAll(open: OpenWork, kind?: Series['kind']): Promise<void> {
  const { work, chart } = open;
  if (work.isSearched) {
    if (kind) say('This chart was searched before, so kind is not used. Give afresh to search it again.');
    return;
  }
  await readAxes(open);
  const plots = await plotsOf(chart);
  if (!plots.length && !work.figure.axes.some(isSet)) {
    const advice =
      'Give two ticks of each with set_axis, and call digitize again. In a paper, list_charts gives the pages.';
    say(`No X and Y axes were found. ${advice}`);
    return;
  }
  const clicked = work.figure.series.filter(({ points }) => points.size());
  let figure: Figure = { ...work.figure, series: clicked };
  for (const [index, plot] of (plots.length ? plots : [undefined]).entries()) {
    const axes = axesOfPlot(figure, index);
    const finds = await allSeries(chart, { kind, plot, axes: axes[0], hasSecondY: axes.length > 1 });
    figure = withReadingDoubts(withFinds(figure, axes, finds), [{ plot, finds }]);
  }
  const isNew = (series: Series) => clicked.every((own) => own === series || !isSameSeries(own, series));
  work.figure = withStatedSpread({ ...figure, series: figure.series.filter(isNew) }, plots, {});
  work.isSearched = true;
}

export interface TypedAxis {
  readonly axis: AxisName;
  readonly axes?: number;
  readonly ticks?: readonly (ImagePoint & { readonly value: string | number })[];
  readonly scale?: ScaleKind;
  readonly title?: string;
  readonly unit?: string;
}

/** Changes nothing unless the axis is usable afterwards. */
export async function setAxis(open: OpenWork, { axis: name, axes: number = 1, ticks, ...typed }: TypedAxis) {
  await readAxes(open);
  const { figure } = open.work;
  const plots = await plotsOf(open.chart);
  const axes = axesNumbered(number, figure);
  const old = axes[name];
  const seen = plots.flatMap(({ allTicks, secondY }) => [
    ...allTicks[name],
    ...((name === 'y' && secondY?.ticks) || []),
  ]);
  const placed =
    ticks?.map(({ value, ...at }) => createMark(onTick(at, seen, figure), null, String(value))) ?? old.marks;
  const isOpen = ticks !== undefined && (old.isScaleOpen === true || !old.marks.length);
  const scale =
    typed.scale ?? (isOpen ? scaleOfMarks({ ...axes, [name]: { ...old, marks: placed } }, plots, name) : old.scale);
  const marks = placed.map((mark) => {
    if (scale === 'category' || !mark.text) return { ...mark, value: null };
    const { value, error } = parseValue(mark.text, scale);
    if (error !== undefined) throw usageFailure(`“${mark.text}” is no value of a ${scale} axis. ${error}`);
    return { ...mark, value };
  });
  if (ticks?.length === 1 && scale !== 'category') throw usageFailure('Give at least two ticks, far apart.');
  // A scale that nobody has stated stays open, which brings a doubt where a log scale would fit as well.
  const isScaleOpen = typed.scale ? undefined : isOpen || old.isScaleOpen;
  const axis = { ...old, scale, marks, isScaleOpen, title: typed.title ?? old.title, unit: typed.unit ?? old.unit };
  const changed = { ...axes, [name]: axis };
  const problem = calibrate(changed).problems.find(({ markId }) => marks.some(({ id }) => id === markId));
  if (problem) throw usageFailure(`The ${name.toUpperCase()} axis is left as it was. ${problem.message}`);
  open.work.figure = edited(
    figure,
    editLinkedAxes('set axis', axes.id, () => changed),
  );
}

function onTick(at: ImagePoint, ticks: readonly ImagePoint[], figure: Figure): ImagePoint {
  checkInside(at, figure, 'The tick at');
  const nearest = least(ticks, (tick) => pixelDistance(tick, at));
  if (nearest && pixelDistance(nearest, at) <= TICK_REACH * Math.max(figure.width, figure.height)) {
    const moved = Math.round(pixelDistance(nearest, at));
    if (moved > QUIET_MOVE)
      say(
        `The tick at ${at.px},${at.py} was moved by ${moved} pixels, onto a tick mark. Check that it is the one meant.`,
      );
    return nearest;
  }
  say(`No tick mark was seen near ${at.px},${at.py}, so that place is taken as given. Check it in a zoomed view.`);
  return at;
}
