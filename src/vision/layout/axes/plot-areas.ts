// The boxes that could be plot areas: where two rules meet or face each other, where a grid lies, and the parts that frames divide those into.
import { cross, greatest, median, pairs } from 'd3-array';
import {
  areaOf,
  encloses,
  grown,
  heightOf,
  meets,
  overlapOf,
  transformedBox,
  unionOf,
  widthOf,
} from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { blobsOf } from '../../image/blobs.ts';
import type { Page } from '../page.ts';
import { partsBeyond } from './broken-scale.ts';
import type { Axis } from './ticks.ts';
import { familiesOf, isFrame, type Rule } from './rules.ts';
import { alongOf, lengthOf, overlapAlong, type Span } from './side.ts';

export interface PlotArea extends Box {
  /** The axis lines that span it, which may cross it. */
  readonly axisLines: readonly Rule[];
  /** It is cut out of a larger one by a line across that. */
  readonly isPart?: boolean;
  /** The file's own paths have it. */
  readonly isDrawn?: boolean;
  /** It takes in the part of an axis beyond a gap in its line. */
  readonly spansBreak?: boolean;
}

/** Of a rule's length: how far short of the other it may stop, as axes set off from the data do. */
const CORNER_GAP = 0.22;
const WIDEST_BAR_GAP = 0.25;
const MOST_ELONGATED = 60;

const boxOf = (x: Span, y: Span): Box => ({ left: x.from, right: x.to, top: y.from, bottom: y.to });

const reaches = (rule: Rule, { at }: Rule, gap: number) =>
  at > rule.from - gap * lengthOf(rule) - 3 && at < rule.to + gap * lengthOf(rule) + 3;

const reaching = ({ from, to }: Rule, { at }: Rule): Span => ({ from: Math.min(from, at), to: Math.max(to, at) });

export function plotAreasOf(page: Page, rules: readonly Rule[], drawn: readonly Box[]): PlotArea[] {
  const [level, upright] = (['x', 'y'] as const).map((name) => rules.filter((rule) => rule.name === name));
  const families = [level, upright].map((parallel) => familiesOf(parallel, page));
  const [xs, ys] = [level, upright].map((parallel, k) => [
    ...new Set([
      ...parallel.filter(isFrame),
      ...families[k].flatMap((family) => [family[0], family[family.length - 1]]),
    ]),
  ]);
  const corners = cross(xs, ys).filter(([x, y]) => {
    const gap = isFrame(x) && isFrame(y) ? CORNER_GAP : 0.02;
    return reaches(x, y, gap) && reaches(y, x, gap);
  });
  const isLone = (y: Rule) => corners.every(([x, other]) => other !== y || !isFrame(x));
  // Bars may hide the X axis between two Y axes.
  const twins = cross(ys.filter(isFrame), ys.filter(isFrame))
    .filter(([a, b]) => a.at < b.at && isLone(a) && overlapAlong(a, b) > 0.95 * Math.max(lengthOf(a), lengthOf(b)))
    .map(([a, b]) => ({ ...boxOf({ from: a.at, to: b.at }, a), axisLines: [a, b] }));
  const meeting = corners.map(([x, y]) => ({
    ...boxOf(reaching(x, y), reaching(y, x)),
    axisLines: [x, y].filter(isFrame),
  }));
  const grids = families.flat().map((family) => {
    const own = { from: median(family, ({ from }) => from) ?? 0, to: median(family, ({ to }) => to) ?? 0 };
    const spread = { from: family[0].at, to: family[family.length - 1].at };
    return { ...(family[0].name === 'x' ? boxOf(own, spread) : boxOf(spread, own)), axisLines: [] };
  });
  const areas = new Map<string, PlotArea>();
  const bars = barBoxesOf(page);
  const unframed = rules
    .filter(isFrame)
    .flatMap((rule) => overBars(rule, bars))
    .filter((area) => meeting.every((other) => !encloses(grown(other, page.fontSize), area)));
  const seen = [...meeting, ...twins, ...grids, ...unframed, ...inLineWith(meeting, rules, page)].map((area) =>
    onItsRules(page, area, rules),
  );
  for (const whole of [...seen, ...drawn.map((box): PlotArea => ({ ...box, axisLines: [], isDrawn: true }))]) {
    for (const area of [whole, ...partsOf(page, whole, rules)]) {
      const [short, long] = [widthOf(area), heightOf(area)].sort((a, b) => a - b);
      if (short < 2 * page.fontSize || long > MOST_ELONGATED * short) continue;
      const key = [area.left, area.top, area.right, area.bottom].map((at) => Math.round(at / page.cell / 2)).join();
      const same = areas.get(key) ?? area;
      areas.set(key, {
        ...area,
        isPart: area.isPart && same.isPart,
        isDrawn: area.isDrawn ?? same.isDrawn,
        axisLines: [...new Set([...area.axisLines, ...same.axisLines])],
      });
    }
  }
  return [...areas.values()];
}

/** Panels that share an axis may draw its line only once. Each is then as deep as the one that has it. */
function inLineWith(areas: readonly PlotArea[], rules: readonly Rule[], { cell }: Page): PlotArea[] {
  const isLone = (rule: Rule) => isFrame(rule) && areas.every(({ axisLines }) => !axisLines.includes(rule));
  return cross(rules.filter(isLone), areas).flatMap(([rule, area]) => {
    const isBeside = area.axisLines.some(
      (own) => own.name === rule.name && Math.abs(own.at - rule.at) < cell && overlapAlong(own, rule) < 0,
    );
    return isBeside ? { ...withSpan(area, rule.name, rule), axisLines: [rule] } : [];
  });
}

const withSpan = ({ left, top, right, bottom }: Box, name: Rule['name'], { from, to }: Span): Box =>
  name === 'x' ? { left: from, right: to, top, bottom } : { left, right, top: from, bottom: to };

/** The area with each further part of one of its axes, unless that starts with an axis of its own. */
export function areasOverBreaks(page: Page, area: PlotArea, axis: Axis, rules: readonly Rule[]): PlotArea[] {
  const other = axis.name === 'x' ? 'y' : 'x';
  const frameAt = (at: number, reach = page.fontSize / 2) =>
    ruleAlong(rules.filter(isFrame), other, alongOf({ name: other }, area), at, reach);
  // The other axis may be set off from the far end, unless it is the next panel's.
  function closedAt(end: number): number {
    const at = frameAt(end, CORNER_GAP * lengthOf(axis))?.at ?? end;
    const startsAnother = (rule: Rule) =>
      rule.name === axis.name &&
      Math.abs(rule.at - axis.edge) < page.fontSize &&
      Math.abs(rule.from - at) < 2 * page.fontSize;
    return rules.some(startsAnother) ? end : Math.max(end, at);
  }
  return partsBeyond(page, axis)
    .filter((part) => !(part.from > axis.to ? [axis.to, part.from] : [part.to, axis.from]).every((at) => frameAt(at)))
    .map(({ from, to }) => ({
      ...withSpan(area, axis.name, { from: Math.min(from, axis.from), to: closedAt(Math.max(to, axis.to)) }),
      axisLines: area.axisLines,
      spansBreak: true,
    }));
}

function barBoxesOf({ maps: { bar, legendKey }, cell, fontSize }: Page): Box[] {
  const mask = new Uint8Array(bar.dark.length);
  for (let k = 0; k < mask.length; k++) if (bar.dark[k] > 128 + legendKey.dark[k]) mask[k] = 1;
  return blobsOf(mask, bar.width)
    .filter(({ area }) => area * cell ** 2 > fontSize ** 2)
    .map((blob) => transformedBox(blob, [cell, 0, 0, cell, 0, 0]));
}

/** Bars need no line to stand on. The area from one axis line as far as the bars beside it go. */
function overBars(rule: Rule, bars: readonly Box[]): PlotArea[] {
  const [line, gap] = [{ from: rule.at, to: rule.at }, WIDEST_BAR_GAP * lengthOf(rule)];
  const [own, isY] = [rule.name === 'y' ? boxOf(line, rule) : boxOf(rule, line), rule.name === 'y'];
  const depthOf = ({ left, bottom }: Box) => (isY ? left - rule.at : rule.at - bottom);
  let area = own;
  for (const bar of bars
    .filter((box) => depthOf(box) > -3 && overlapAlong(alongOf(rule, box), rule) > 0)
    .sort((a, b) => depthOf(a) - depthOf(b))) {
    if (meets(grown(area, gap), bar)) area = unionOf([area, bar]);
  }
  return area === own ? [] : [{ ...area, axisLines: [rule] }];
}

/** The rule that runs along most of `span`, within `reach` of `at`. */
export const ruleAlong = (rules: readonly Rule[], name: Rule['name'], span: Span, at: number, reach: number) =>
  greatest(
    rules.filter(
      (rule) =>
        rule.name === name && Math.abs(rule.at - at) <= reach && overlapAlong(rule, span) > 0.6 * lengthOf(span),
    ),
    (rule) => rule.frame - Math.abs(rule.at - at) / reach,
  );

/** A line's ink runs on into the ticks of those across it, which are no part of the plot. */
function onItsRules({ fontSize, cell }: Page, area: PlotArea, rules: readonly Rule[]): PlotArea {
  const snapped = (name: Rule['name'], at: number) => {
    const rule = ruleAlong(rules, name, alongOf({ name }, area), at, 0.8 * fontSize);
    return rule && (isFrame(rule) || Math.abs(rule.at - at) < 1.5 * cell) ? rule.at : at;
  };
  const { left, top, right, bottom } = area;
  return {
    ...area,
    left: snapped('y', left),
    right: snapped('y', right),
    top: snapped('x', top),
    bottom: snapped('x', bottom),
  };
}

/** Panels that touch share their lines. Whether a line parts two panels or is one's zero, the labels will tell. */
function partsOf({ fontSize }: Page, area: PlotArea, rules: readonly Rule[]): PlotArea[] {
  const [columns, rows] = (['x', 'y'] as const).map((name) => {
    const [span, across] = [alongOf({ name }, area), alongOf({ name: name === 'x' ? 'y' : 'x' }, area)];
    const cuts = rules
      .filter((rule) => rule.name !== name && isFrame(rule) && overlapAlong(rule, across) > 0.9 * lengthOf(across))
      .map(({ at }) => at)
      .filter((at) => at > span.from + 2 * fontSize && at < span.to - 2 * fontSize)
      .sort((a, b) => a - b);
    return [span, ...(cuts.length ? pairs([span.from, ...cuts, span.to], (from, to) => ({ from, to })) : [])];
  });
  return cross(columns, rows, (x, y) => ({ ...boxOf(x, y), axisLines: [], isPart: true })).slice(1);
}

/** Of an area's side. */
const MOST_GROWTH = 0.35;

/** The same labels may fit an area that ends at a grid line. Its data go on as far as its axes do, unless another is there. */
export function toItsEnds(area: PlotArea, rules: readonly Rule[], all: readonly Box[], cell: number): PlotArea {
  if (area.isDrawn ?? area.spansBreak) return area;
  const [x, y] = (['x', 'y'] as const).map((name) => {
    const span = alongOf({ name }, area);
    const rule = ruleAlong(rules, name, span, name === 'x' ? area.bottom : area.left, 2 * cell);
    const isEnd = (at: number) =>
      ruleAlong(
        rules.filter(isFrame),
        name === 'x' ? 'y' : 'x',
        alongOf({ name: name === 'x' ? 'y' : 'x' }, area),
        at,
        2 * cell,
      );
    if (!rule || lengthOf(rule) > (1 + MOST_GROWTH) * lengthOf(span)) return span;
    return {
      from: isEnd(span.from) ? span.from : Math.min(span.from, rule.from),
      to: isEnd(span.to) ? span.to : Math.max(span.to, rule.to),
    };
  });
  const whole = { ...area, ...boxOf(x, y) };
  return all.some((other) => other !== area && areaOf(overlapOf(other, whole)) > areaOf(overlapOf(other, area)) + 1)
    ? area
    : whole;
}
