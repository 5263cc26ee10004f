// A panel's axes, in the image's pixels and the user's words. docs/methods.md has the method.
import { least } from 'd3-array';
import { cornersOf, heightOf, transformedBox, widthOf } from '../../../core/drawing/boxes.ts';
import { transformed } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Box } from '../../../core/image/region.ts';
import { AXIS_NAMES, type AxisName } from '../../../core/project/document.ts';
import type { FoundAxis } from '../../../core/project/finds/found.ts';
import { formatShortest, formatSignificant } from '../../../core/text/format-number.ts';
import { hueOfText } from '../ink-colour.ts';
import type { Page } from '../page.ts';
import { barPlaces } from './bar-places.ts';
import { multiplierOf, titleOf, type Surroundings } from './captions.ts';
import { leavesLabelsOut } from './check-scale.ts';
import { ARBITRARY_UNITS, unnumberedTitle } from './unnumbered.ts';
import { categoriesOf } from './categories.ts';
import { asNames, standEvenly, type Verdict } from './judge-labels.ts';
import { tickKinds } from './label-row.ts';
import type { Panel } from './panels.ts';
import type { Plot } from './plot.ts';
import { isSureScale, wordsOn, type LabelledAxis } from './read-side.ts';
import { alongOf, middleOf, pointAt } from './side.ts';
import { measuredAxis, type Axis } from './ticks.ts';
import { reciprocalScaleOf } from './uneven-scale.ts';

const UNREAD_SECOND_Y =
  'This plot has a second Y axis, which could not be read. Series drawn against it need their own.';
const ZERO_ON_LOG = 'The log X axis starts with a 0 of its own, and points there are given an X of 0.';

/** On the middle of the axis's line. */
const pixelOn = (page: Page, axis: Axis, along: number): ImagePoint =>
  transformed(pointAt(axis, along, axis.drift * (along - middleOf(axis)) - axis.thickness / 2), page.toImage);

/** The bottom or the left side. */
const usualSide = (page: Page, area: Box, name: AxisName) =>
  measuredAxis(page, {
    name,
    ...alongOf({ name }, area),
    ...(name === 'x' ? { edge: area.bottom, outward: 1 } : { edge: area.left, outward: -1 }),
  });

export async function readAxes(around: Surroundings, panel: Panel): Promise<Plot> {
  const { page } = around.reader;
  const [x, y] = [await readAxis(around, panel, 'x'), await readAxis(around, panel, 'y')];
  const second = panel.secondY && (await foundAxis(around, panel.secondY, panel.secondY, panel.secondY.verdict));
  const top = panel.secondX && (await foundAxis(around, panel.secondX, panel.secondX, onTop(panel.secondX)));
  const [a, b, c, d] = cornersOf(areaWithTicks(panel)).map((corner) => transformed(corner, page.toImage));
  const hasNoValues = x.found.scale === 'category' && y.found.scale === 'category';
  return {
    x: x.found,
    y: hasNoValues ? { ...y.found, doubt: 'Neither axis has numbers that could be read.' } : y.found,
    secondX: top && isSecondScale(top, x.found) ? top : undefined,
    secondY: second && !second.doubt && !repeats(second, y.found, 'py') ? second : undefined,
    remark: [x.remark, y.remark, second?.doubt && UNREAD_SECOND_Y].filter(Boolean).join(' ') || undefined,
    corners: [a, b, c, d],
    allTicks: { x: x.allTicks, y: y.allTicks },
  };
}

/** A verdict's ticks have been moved onto its scale, so another scale is tried on those that are drawn. */
function onTop({ verdict, row }: LabelledAxis): Verdict {
  if (verdict.doubt || verdict.scale !== 'log') return verdict;
  const centres = verdict.ticks.map(({ at }) => least(row.labels, ({ centre }) => Math.abs(centre - at))?.centre ?? at);
  const ticks = centres.flatMap((centre) => row.ticks.find(({ at }) => Math.abs(at - centre) < 2)?.at ?? []);
  // Where only some labels have a tick, those are more likely ink of the data.
  const places = ticks.length === centres.length ? ticks : centres;
  const drawn = verdict.ticks.map(({ value }, k) => ({ at: places[k], value: value ?? NaN }));
  return { ...verdict, uneven: reciprocalScaleOf(drawn) };
}

/** Where labels fit no formula, one that is misread would go unnoticed. */
const isSecondScale = (top: FoundAxis, x: FoundAxis) =>
  (top.doubt ? top.uneven !== undefined && !top.uneven.piecewise : top.scale !== 'date') &&
  !repeats({ ...top, ticks: top.uneven?.ticks ?? top.ticks }, x, 'px');

/** The recogniser may end a line short of its last labelled tick, and the points there would be lost. */
function areaWithTicks(panel: Panel): Box {
  const [[left, right], [top, bottom]] = AXIS_NAMES.map((name) => {
    const [choice, { from, to }] = [panel[name], alongOf({ name }, panel.area)];
    const labelled = choice && !choice.isShared && !choice.axis.verdict.doubt ? choice.axis.verdict.ticks : [];
    const places = labelled
      .map(({ at }) => at)
      .filter((at) => choice?.axis.row.ticks.some((tick) => Math.abs(tick.at - at) < 1));
    return [Math.min(from, ...places), Math.max(to, ...places)];
  });
  return { left, top, right, bottom };
}

/** Whether the labels on the far side are those on the near one again. */
const repeats = (second: FoundAxis, first: FoundAxis, along: keyof ImagePoint) =>
  second.ticks.filter((own) =>
    first.ticks.some((tick) => tick.value === own.value && Math.abs(tick[along] - own[along]) < 4),
  ).length > 1;

interface AxisReading {
  readonly found: FoundAxis;
  readonly allTicks: readonly ImagePoint[];
  readonly remark?: string;
}

async function readAxis(around: Surroundings, panel: Panel, name: AxisName): Promise<AxisReading> {
  const { page } = around.reader;
  const [choice, other] = [panel[name], panel[name === 'x' ? 'y' : 'x']];
  const line = choice && !choice.isShared ? choice.axis : usualSide(page, panel.area, name);
  const depth = name === 'x' ? heightOf(panel.area) : widthOf(panel.area);
  const ticks =
    choice?.axis.row.ticks ?? tickKinds(page, line, depth, 0.7 * page.fontSize).find(({ length }) => length > 1) ?? [];
  const allTicks = ticks.map(({ at }) => pixelOn(page, line, at));
  const isOpen = !choice || choice.axis.verdict.doubt !== undefined;
  const bars = isOpen && other && isSureScale(other.axis) ? barPlaces(page, panel.area, name) : [];
  const unread = (at: number, text = '') => ({ ...pixelOn(page, line, at), text, value: null });
  const numberedBars: FoundAxis = {
    scale: 'category',
    title: '',
    ticks: bars.map((at, k) => unread(at, String(k + 1))),
  };
  const title =
    !choice &&
    name === 'y' &&
    !bars.length &&
    other &&
    isSureScale(other.axis) &&
    (await unnumberedTitle(around, line, ticks.length > 1));
  if (title) {
    const ends = [line.to, line.from].map((at, value) => ({ ...pixelOn(page, line, at), value, text: String(value) }));
    return { allTicks, found: { scale: 'linear', title, ticks: ends }, remark: ARBITRARY_UNITS };
  }
  if (!choice) {
    const majors = ticks.filter(({ isMajor }) => isMajor).map(({ at }) => unread(at));
    const unlabelled: FoundAxis = {
      scale: 'linear',
      title: '',
      ticks: majors,
      doubt: sentence(name, 'were not found'),
    };
    return { allTicks, found: bars.length ? numberedBars : unlabelled };
  }
  // Bars stand on categories, whatever their labels say.
  const { row, labels, verdict } = choice.axis;
  const isUnderBars = name === 'x' && bars.length > 0;
  const areNames = isUnderBars && standEvenly(row) && bars.length >= 0.8 * labels.length;
  const areIllegible = isUnderBars && choice.worth < 1 && labels.length > bars.length / 2 && !verdict.uneven;
  if (areIllegible && !areNames) return { allTicks, found: numberedBars };
  if (areNames) return { allTicks, found: await foundAxis(around, choice.axis, line, asNames(row, labels)) };
  // On Y, a 0 under a log scale is only the origin's label.
  const zeroAt = name === 'x' && (verdict.zeroAt ?? -Infinity) > line.from - page.cell ? verdict.zeroAt : undefined;
  const zero = zeroAt === undefined ? [] : [{ at: zeroAt, text: '0', value: 0 }];
  const isPartlyRead = isSureScale(choice.axis) && leavesLabelsOut(page, choice.axis);
  const doubt =
    verdict.doubt ?? choice.doubt ?? (isPartlyRead ? 'could be read only along a part of the axis' : undefined);
  const found = await foundAxis(around, choice.axis, line, { ...verdict, ticks: [...zero, ...verdict.ticks], doubt });
  return { allTicks, found, remark: zero.length ? ZERO_ON_LOG : undefined };
}

/** `line` is where its ticks are put: another panel's, if the two share these labels. */
async function foundAxis(around: Surroundings, axis: LabelledAxis, line: Axis, verdict: Verdict): Promise<FoundAxis> {
  const { reader } = around;
  const { scale, unit, uneven } = verdict;
  const isNumeric = !verdict.doubt && (scale === 'linear' || scale === 'log');
  const multiplier =
    isNumeric || uneven ? await multiplierOf(around, axis, verdict.scale === 'linear') : { factor: 1, offset: 0 };
  const multiplied = (value: number | null) =>
    value === null || !multiplier ? null : Number(formatSignificant(value * multiplier.factor + multiplier.offset, 15));
  const numbered = ({ at, value, isBeyondBreak }: Omit<Verdict['ticks'][number], 'text'>) => ({
    ...pixelOn(reader.page, line, at),
    ...(isBeyondBreak && { isBeyondBreak }),
    value: multiplied(value),
    text: formatShortest(multiplied(value) ?? NaN),
  });
  // Y is listed from the bottom up, as it is read.
  const inOrder = <Tick>(all: Tick[]) => (axis.name === 'y' && scale !== 'category' ? all.reverse() : all);
  const places = verdict.ticks.map(({ at }) => at);
  const labelled = scale === 'category' ? await categoriesOf(around, axis, places) : verdict.ticks;
  const ticks = labelled.map((tick) => (isNumeric ? numbered(tick) : { ...numbered(tick), text: tick.text }));
  const { text: title, word } = await titleOf(around, axis, wordsOn(axis), axis.row.textSize);
  const hues = [...wordsOn(axis).slice(0, 1), ...(word ? [word] : [])].map((box) =>
    hueOfText(around.raster, transformedBox(box, reader.page.toImage)),
  );
  const doubt = multiplier ? verdict.doubt : 'share a multiplier that could not be read';
  return {
    scale,
    title: unit && title && !/[([]/.test(title) && !title.includes(unit) ? `${title} (${unit})` : title,
    hue: hues.find(Boolean),
    ticks: inOrder(ticks),
    doubt: doubt && sentence(axis.name, doubt),
    uneven: multiplier && uneven && { ...uneven, ticks: inOrder(uneven.ticks.map(numbered)) },
  };
}

const sentence = (name: AxisName, doubt: string) => `The ${name.toUpperCase()} labels ${doubt}.`;
