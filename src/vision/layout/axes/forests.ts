// Forest plots. Most have no Y axis: only a scale at the foot, and the name of each row far to its left.
import { least, median, pairs } from 'd3-array';
import { centreOf, grown, heightOf, meets } from '../../../core/drawing/boxes.ts';
import { transformed } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Lettering } from '../text/lettering.ts';
import type { Reader } from '../text/reader.ts';
import { PHRASE_SPACE, wordsOf } from '../text/words.ts';
import { forestRowsIn, type ForestRow } from './forest-rows.ts';
import type { Panel } from './panels.ts';
import type { Plot } from './plot.ts';
import { isSureScale, readSide, wordsOn, type LabelledAxis } from './read-side.ts';
import { isFrame, rulesOf } from './rules.ts';
import { lengthOf } from './side.ts';

export interface Forest extends Panel {
  readonly rows: readonly ForestRow[];
}

/** Of the scale's length: how far an interval may reach past its ends. */
const OVERHANG = 0.3;
/** With more rows than this to each name on a Y axis, they are several series. */
const MOST_TO_A_NAME = 1.7;
/** In font sizes. */
const SHORTEST_SCALE = 5;

function forestOver({ page }: Reader, { level }: Lettering, axis: LabelledAxis, panel?: Panel): Forest | undefined {
  const [reach, bottom] = [OVERHANG * lengthOf(axis), axis.edge - axis.thickness - 0.35 * page.fontSize];
  const isFramed = panel?.y?.axis.verdict.scale === 'category' && panel.y.axis.row.ticks.length > 1;
  const within = isFramed
    ? { ...grown(panel.area, -page.cell), bottom }
    : { left: axis.from - reach, right: axis.to + reach, top: 0, bottom };
  const seen = forestRowsIn(
    page,
    within,
    level.filter(({ glyphs }) => glyphs.length > 1),
  );
  const { ticks } = axis.verdict;
  // A line without a marker that is longer than the scale is a rule of the table.
  const rows = seen.filter(
    ({ from, to, isCut }) => !isCut || to - from < 1.3 * (ticks[ticks.length - 1].at - ticks[0].at),
  );
  const hasGroups =
    panel?.y?.axis.verdict.scale === 'category' && rows.length > MOST_TO_A_NAME * wordsOn(panel.y.axis).length;
  if (!rows.length || hasGroups) return undefined;
  const [left, right] = [
    Math.min(axis.from, ...rows.map(({ from }) => from)),
    Math.max(axis.to, ...rows.map(({ to }) => to)),
  ];
  const area = { left, right, top: rows[0].level - page.fontSize, bottom: axis.edge, axisLines: [] };
  return { area, x: { axis, worth: axis.verdict.worth }, score: 0, ...(isFramed && panel), rows };
}

/** A scale that is broken or uneven. A forest plot's column of sizes or years stands at no ticks. */
const isNumberedAtTicks = ({ verdict, row }: LabelledAxis) =>
  verdict.scale !== 'category' && row.ticks.length >= Math.max(2, row.labels.length - 1);

/** The panels, with each forest plot in the place of whatever was made of its parts. */
export async function withForests(
  reader: Reader,
  lettering: Lettering,
  panels: readonly Panel[],
): Promise<(Panel | Forest)[]> {
  const { page } = reader;
  const plain = panels.filter(({ y }) => y && (isSureScale(y.axis) || isNumberedAtTicks(y.axis)));
  const forests = panels.flatMap((panel) =>
    !plain.includes(panel) && panel.x && isSureScale(panel.x.axis)
      ? (forestOver(reader, lettering, panel.x.axis, panel) ?? [])
      : [],
  );
  const rules = forests.length || plain.length ? [] : rulesOf(page).filter(({ name }) => name === 'x');
  for (const rule of rules.filter((each) => isFrame(each) && lengthOf(each) > SHORTEST_SCALE * page.fontSize)) {
    const axis = await readSide(reader, lettering, rules, { ...rule, edge: rule.at, outward: 1 }, rule.at);
    const forest = axis && isSureScale(axis) ? forestOver(reader, lettering, axis) : undefined;
    if (forest && forests.every(({ area }) => !meets(area, forest.area))) forests.push(forest);
  }
  const rest = panels.filter(({ area }) => forests.every((forest) => !meets(grown(area, -page.fontSize), forest.area)));
  return [...rest, ...forests];
}

/** With a category for each row, named by the first phrase on its line. A plot whose Y axis names them all keeps that. */
export async function withRows(
  reader: Reader,
  { level: words }: Lettering,
  plot: Plot,
  { rows, area, y }: Forest,
  all: readonly Panel[],
): Promise<Plot> {
  const { page } = reader;
  const inImage = (px: number, py: number): ImagePoint => transformed({ px, py }, page.toImage);
  const forest = rows.map(({ level, estimate, from, to, isCut, size }) => ({
    ...inImage(estimate, level),
    details: { xLow: inImage(from, level), xHigh: inImage(to, level) },
    isCut,
    size: size * Math.hypot(page.toImage[0], page.toImage[1]),
  }));
  if (y && wordsOn(y.axis).length >= rows.length) return { ...plot, forest };
  const pitch = median(pairs(rows, (a, b) => b.level - a.level)) ?? heightOf(area);
  const start = Math.max(
    0,
    ...all.flatMap((other) => (other.area.right < area.left && !('rows' in other) ? other.area.right : [])),
  );
  const ticks = [];
  for (const [k, { level, from }] of rows.entries()) {
    const own = words.filter(
      (word) =>
        word.left > start &&
        word.right < from &&
        Math.abs(centreOf(word.glyphs[0]).py - level) < Math.min(0.45 * pitch, word.size),
    );
    const first = least(
      wordsOf(
        page,
        own.flatMap(({ glyphs }) => glyphs),
        { space: PHRASE_SPACE },
      ),
      ({ left }) => left,
    );
    ticks.push({
      ...inImage(area.left, level),
      text: (first && (await reader.phrase(first.line))) || String(k + 1),
      value: null,
    });
  }
  return { ...plot, y: { scale: 'category', title: '', ticks }, forest };
}
