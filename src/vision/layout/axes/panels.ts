// Chooses among the possible plot areas by how well the labels along their sides read as axes.
import { cross, greatest, least, range, sum } from 'd3-array';
import { areaOf, centreOf, encloses, grown, heightOf, meets, overlapOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import type { Box } from '../../../core/image/region.ts';
import { AXIS_NAMES, type AxisName } from '../../../core/project/document.ts';
import { seenAt, type Page } from '../page.ts';
import type { Lettering } from '../text/lettering.ts';
import type { Reader } from '../text/reader.ts';
import type { Word } from '../text/words.ts';
import { hasOtherTicks } from './check-scale.ts';
import { drawnAreasOf } from './drawn-areas.ts';
import { areasOverBreaks, plotAreasOf, ruleAlong, toItsEnds, type PlotArea } from './plot-areas.ts';
import { isSureScale, readSide, wordsOn, type LabelledAxis } from './read-side.ts';
import { isFrame, rulesOf, type Rule } from './rules.ts';
import { alongOf, depthOf, lengthOf, middleOf, type Side } from './side.ts';

export interface Choice {
  readonly axis: LabelledAxis;
  readonly worth: number;
  /** Its labels stand by another panel, in line with this one. */
  readonly isShared?: boolean;
  /** Completes "The X labels …". */
  readonly doubt?: string;
}

/** On the page. */
export interface Panel extends Partial<Record<AxisName, Choice>> {
  readonly area: PlotArea;
  readonly secondX?: LabelledAxis;
  readonly secondY?: LabelledAxis;
  readonly score: number;
}

interface Option {
  readonly side: Side;
  /** A factor on the worth of labels there. */
  readonly usual: number;
}

/** Labels on top or on the right are second choice, and those inside the frame third. */
const [OPPOSITE, CROSSING, INSIDE, SHARED] = [0.6, 0.9, 0.55, 0.6];
const LEAST_SCORE = 3.4;
/** A line across a plot is more often its zero or a limit than the border of another. */
const PART = 1.2;
const DRAWN = 0.8;
/** Makes up for an outline that its gap interrupts. */
const OVER_BREAK = 2;
/** The worth below which a row is no reason to leave a neighbour's labels aside. */
const WEAK = 1.5;
/** A panel inside another is an inset if its area is under this share. */
const INSET_SHARE = 0.6;
/** A table has this many times as much text as it has what looks like bars and markers. */
const TABLE_TEXT = 60;
/** Of a table's rows: those that have more than their number. */
const TABLE_ROWS = 0.75;

export async function findPanels(reader: Reader, lettering: Lettering, drawing?: Drawing): Promise<Panel[]> {
  const { page } = reader;
  const rules = rulesOf(page);
  const known = new Map<string, LabelledAxis | undefined>();
  async function choicesFor(area: PlotArea, name: AxisName): Promise<Choice[]> {
    const choices: Choice[] = [];
    for (const { side, usual } of optionsFor(area, name)) {
      const key = [
        name,
        side.outward,
        ...[side.edge, side.from, side.to].map((at) => Math.round(at / page.cell)),
      ].join();
      const depth = lengthOf(alongOf({ name: name === 'x' ? 'y' : 'x' }, area)) * (usual === INSIDE ? -1 : 1);
      if (!known.has(key)) known.set(key, await readSide(reader, lettering, rules, side, depth));
      const axis = known.get(key);
      // Words inside a plot are mostly notes.
      if (axis && !isLegend(page, axis) && (usual !== INSIDE || isSureScale(axis)))
        choices.push({ axis, worth: usual * worthOf(axis) });
    }
    return choices.sort((a, b) => b.worth - a.worth);
  }
  const read: { area: PlotArea; x: Choice[]; y: Choice[] }[] = [];
  const readRound = async (area: PlotArea) => ({
    area,
    x: await choicesFor(area, 'x'),
    y: await choicesFor(area, 'y'),
  });
  for (const area of plotAreasOf(page, rules, drawnAreasOf(page, drawing))) read.push(await readRound(area));
  // An area that grows is tried again in its turn, since an axis may have two breaks.
  for (const own of read) {
    for (const name of AXIS_NAMES) {
      const axis = own[name].at(0)?.axis;
      for (const area of axis && isSureScale(axis) ? areasOverBreaks(page, own.area, axis, rules) : []) {
        const whole = await readRound(area);
        const longer = whole[name].at(0)?.axis;
        const labelsOn = (each?: LabelledAxis) => each?.verdict.ticks.filter(({ text }) => text).length ?? 0;
        if (longer && isSureScale(longer) && labelsOn(longer) > labelsOn(axis)) read.push(whole);
      }
    }
  }

  const candidates = read.map(({ area, ...own }): Panel => {
    const [x, y] = (['x', 'y'] as const).map((name) => ownOrShared(page, area, name, own[name].at(0), read));
    const [xWorth, yWorth] = [x?.worth ?? 0, y?.worth ?? 0];
    const score =
      xWorth +
      yWorth +
      Math.min(xWorth, yWorth, 1.5) +
      outlineOf(area, rules, page.cell) -
      1 -
      (area.isPart ? PART : 0) +
      (area.isDrawn ? DRAWN : 0) +
      (area.spansBreak ? OVER_BREAK : 0);
    const isSecond = ({ axis }: Choice) =>
      y &&
      axis.outward > 0 &&
      y.axis.outward < 0 &&
      axis.edge > area.right - page.fontSize &&
      axis.verdict.scale !== 'category' &&
      axis.verdict.worth > 3;
    const isOnTop = ({ axis: { outward, edge, verdict } }: Choice) =>
      x &&
      outward < 0 &&
      x.axis.outward > 0 &&
      edge < area.top + page.fontSize &&
      (verdict.uneven ?? (!verdict.doubt && verdict.scale !== 'category' && verdict.worth > 3));
    return { area, x, y, score, secondX: own.x.find(isOnTop)?.axis, secondY: own.y.find(isSecond)?.axis };
  });
  const chosen: Panel[] = [];
  const ranked = candidates
    .filter((panel) => panel.score >= LEAST_SCORE && !hasNumberedRows(panel, lettering))
    .sort((a, b) => b.score - a.score);
  function canJoin(panel: Panel): boolean {
    const taken = chosen.flatMap(ownAxes);
    const lenders = [panel.x, panel.y].flatMap((choice) => (choice?.isShared ? choice.axis : []));
    return (
      !chosen.includes(panel) &&
      lenders.every((axis) => taken.some((own) => haveOneRow(own, axis))) &&
      ownAxes(panel).every((axis) => hasOwnLabels(axis, taken)) &&
      chosen.every((other) => canStandTogether(panel, other))
    );
  }
  // From the top each time, since a panel may rank above the one that it shares labels with.
  for (let next; (next = ranked.find(canJoin));) chosen.push(next);
  const ifFree = (axis?: LabelledAxis) =>
    axis && chosen.flatMap(ownAxes).some((own) => haveOneRow(own, axis)) ? undefined : axis;
  // Beside plots that are plain, a box with no scale and no ticks is a table or a border.
  const kept = chosen.some(isPlain)
    ? chosen.filter(
        (panel) => ownAxes(panel).some(isSureScale) || ((isPlain(panel) || hasTicks(panel)) && !isTable(page, panel)),
      )
    : chosen;
  return inReadingOrder(
    kept.map((panel) => ({
      ...panel,
      area: toItsEnds(
        panel.area,
        rules,
        kept.map(({ area }) => area),
        page.cell,
      ),
    })),
  ).map((panel) => ({ ...panel, secondX: ifFree(panel.secondX), secondY: ifFree(panel.secondY) }));
}

const isPlain = ({ x, y }: Panel) =>
  [x, y].every((choice) => choice && !choice.axis.verdict.doubt) &&
  [x, y].some((choice) => choice && isSureScale(choice.axis));

/** Numbers at risk stand in line with the X labels, and their row names pass for categories. */
function isTable(page: Page, { area }: Panel): boolean {
  const places = cross(range(area.left, area.right, page.cell), range(area.top, area.bottom, page.cell), (px, py) => ({
    px,
    py,
  }));
  const amountOf = (name: 'text' | 'bar' | 'marker') => places.filter((at) => seenAt(page, name, at) > 0.5).length;
  return amountOf('text') > TABLE_TEXT * (amountOf('bar') + amountOf('marker'));
}

/** A table's first column may count like a scale. Each of its numbers then has more words on its line. */
function hasNumberedRows({ area, x, y }: Panel, { level }: Lettering): boolean {
  if (!y || !isSureScale(y.axis) || (x && isSureScale(x.axis))) return false;
  const labels = wordsOn(y.axis);
  const cells = level.filter((word) => encloses(area, word) && !labels.includes(word));
  const isRow = (label: Word) =>
    cells.some((word) => Math.abs(centreOf(word).py - centreOf(label).py) < label.size / 4);
  return labels.length > 2 && labels.filter(isRow).length > TABLE_ROWS * labels.length;
}

const hasTicks = ({ x, y }: Panel) =>
  [x, y].every((choice) => choice && choice.axis.row.score > 2 && choice.axis.verdict.scale !== 'category');

function optionsFor(area: PlotArea, name: AxisName): Option[] {
  const [span, outward] = [alongOf({ name }, area), name === 'x' ? 1 : -1] as const;
  const [near, far] = name === 'x' ? [area.bottom, area.top] : [area.left, area.right];
  const option = (edge: number, way: number, usual: number): Option => ({
    side: { name, ...span, edge, outward: way * outward > 0 ? 1 : -1 },
    usual,
  });
  const lines = area.axisLines.filter(
    (rule) => rule.name === name && Math.min(Math.abs(rule.at - near), Math.abs(rule.at - far)) > 2,
  );
  return [
    option(near, 1, 1),
    option(far, -1, OPPOSITE),
    ...lines.map(({ at }) => option(at, 1, (at - near) * outward > 0 ? 1 : CROSSING)),
    option(near, -1, INSIDE),
    ...(name === 'y' ? [option(far, 1, INSIDE)] : []),
  ];
}

/** A legend's names stand close together, as no axis's labels do. And labels stand by their own line. */
function worthOf(axis: LabelledAxis): number {
  const { verdict, row } = axis;
  const spread = Math.abs((verdict.ticks.at(-1)?.at ?? 0) - (verdict.ticks.at(0)?.at ?? 0)) / lengthOf(axis);
  const gap = Math.min(...wordsOn(axis).map((word) => depthOf(axis, word).from)) / row.textSize;
  return Math.max(0, verdict.worth * Math.min(1, spread / 0.45) - 0.4 * Math.max(0, gap - 1));
}

/** The names in a legend may be numbers in a row too, but each has a sample before it. */
function isLegend(page: Page, axis: LabelledAxis): boolean {
  const isKeyed = (word: Word) =>
    range(0.5, 4, 0.25).some(
      (sizes) => seenAt(page, 'legendKey', { px: word.left - sizes * word.size, py: centreOf(word).py }) > 0.5,
    );
  return 2 * wordsOn(axis).filter(isKeyed).length > axis.row.labels.length;
}

function ownOrShared(
  page: Page,
  area: PlotArea,
  name: AxisName,
  read: Choice | undefined,
  all: readonly ({ area: Box } & Record<AxisName, readonly Choice[]>)[],
): Choice | undefined {
  const isApartFrom = (other: Box) => areaOf(overlapOf(area, other)) < 0.05 * areaOf(area);
  // Notes in the panel before it pass for the names of categories.
  const isInNeighbour = (word: Word) =>
    all.some(
      ({ area: other, [name === 'x' ? 'y' : 'x']: choices }) =>
        isApartFrom(other) && encloses(other, word) && choices.some(({ axis }) => isSureScale(axis)),
    );
  const own = read?.axis.verdict.scale === 'category' && wordsOn(read.axis).every(isInNeighbour) ? undefined : read;
  if (own && own.worth > WEAK) return own;
  const [span, across] = [alongOf({ name }, area), { name: name === 'x' ? 'y' : 'x' } as const];
  const slack = 0.02 * lengthOf(span) + 2;
  const lenders = all.flatMap(({ area: other, [name]: choices }) => {
    const best = choices.at(0);
    if (!best) return [];
    const { from, to } = alongOf({ name }, other);
    const isInLine = Math.abs(from - span.from) < slack && Math.abs(to - span.to) < slack;
    const isApart = isApartFrom(other) && !wordsOn(best.axis).some((word) => encloses(area, word));
    // X labels stand under a column of panels, and Y labels mostly left of a row.
    const away = (middleOf(alongOf(across, other)) - middleOf(alongOf(across, area))) * best.axis.outward;
    return isInLine && isApart && away > 0 && best.worth > WEAK ? { best, away } : [];
  });
  const lender = least(lenders, ({ best, away }) => away / (1 + best.worth / 4))?.best;
  // Unread labels of its own may say something else.
  const hasOwnRow = own !== undefined && own.axis.row.score > 1.5;
  if (!lender || hasOwnRow) return own;
  const shared = { axis: lender.axis, worth: SHARED * lender.worth, isShared: true };
  return isSureScale(lender.axis) && hasOtherTicks(page, optionsFor(area, name)[0].side, lender.axis)
    ? { ...shared, worth: Math.min(shared.worth, WEAK), doubt: 'of the next panel do not fit the ticks of this one' }
    : shared;
}

/** Up to 2, for an area with axis lines on all four sides. Of two alike, the larger wins. */
function outlineOf(area: PlotArea, rules: readonly Rule[], cell: number): number {
  const sides = [
    ['x', area.bottom, 0.7],
    ['y', area.left, 0.7],
    ['x', area.top, 0.3],
    ['y', area.right, 0.3],
  ] as const;
  const drawn = sum(sides, ([name, at, weight]) => {
    const rule =
      ruleAlong(rules, name, alongOf({ name }, area), at, 2 * cell) ??
      greatest(
        area.axisLines.filter((line) => line.name === name && weight > 0.5),
        lengthOf,
      );
    return rule ? weight * (isFrame(rule) ? 1 : weight > 0.5 ? 0.5 : 0) : 0;
  });
  return drawn + 0.2 * Math.log(areaOf(area) / cell ** 2 / 1e4);
}

const ownAxes = ({ x, y }: Panel) =>
  [x, y].flatMap((choice) => (choice && !choice.isShared && choice.worth > 0 ? choice.axis : []));

function haveOneRow(a: LabelledAxis, b: LabelledAxis): boolean {
  const common = wordsOn(a).filter((word) => wordsOn(b).some((other) => meets(word, other)));
  return a.name === b.name && 2 * common.length > Math.min(a.row.labels.length, b.row.labels.length);
}

/** The gap between two plots has labels of both along it. */
function hasOwnLabels(axis: LabelledAxis, others: readonly LabelledAxis[]): boolean {
  const taken = others.flatMap(wordsOn);
  return (
    3 * wordsOn(axis).filter((word) => taken.some((other) => meets(word, other))).length < 2 * axis.row.labels.length
  );
}

function canStandTogether(a: Panel, b: Panel): boolean {
  if (ownAxes(a).some((own) => ownAxes(b).some((other) => haveOneRow(own, other)))) return false;
  const [small, large] = [a, b].sort((p, q) => areaOf(p.area) - areaOf(q.area));
  if (areaOf(overlapOf(a.area, b.area)) < 0.1 * areaOf(small.area)) return true;
  const hasScales = (panel: Panel) => ownAxes(panel).filter(({ verdict }) => !verdict.doubt).length === 2;
  const isInside = encloses(grown(large.area, 0.15 * heightOf(large.area)), small.area);
  return isInside && areaOf(small.area) < INSET_SHARE * areaOf(large.area) && hasScales(small) && hasScales(large);
}

function inReadingOrder(panels: readonly Panel[]): Panel[] {
  const rowTop = ({ area }: Panel) =>
    Math.min(...panels.map((other) => other.area.top).filter((top) => Math.abs(top - area.top) <= heightOf(area) / 2));
  return panels.toSorted((a, b) => rowTop(a) - rowTop(b) || a.area.left - b.area.left);
}
