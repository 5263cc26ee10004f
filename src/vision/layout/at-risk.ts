// The table of numbers at risk under a survival plot: lines of counts that stand under the X ticks and never rise.
import { cross, greatest, groups, least, max, median, range } from 'd3-array';
import { centreOf, heightOf, transformedBox, unionOf, widthOf } from '../../core/drawing/boxes.ts';
import { boxAround, type Box } from '../../core/image/region.ts';
import type { AtRiskRow } from '../../core/project/finds/found.ts';
import type { Surroundings } from './axes/captions.ts';
import type { Panel } from './axes/panels.ts';
import { isSureScale, wordsOn } from './axes/read-side.ts';
import { darkAt } from './grey.ts';
import { hueOfText } from './ink-colour.ts';
import type { Page } from './page.ts';
import type { Reading } from './text/decode.ts';
import type { Glyph } from './text/glyphs.ts';
import { PHRASE_SPACE, wordsOf, type Word } from './text/words.ts';

interface Column {
  readonly at: number;
  readonly time: number;
}

/** In sizes of the labels: how far under them the table may start, the widest step between its lines, and the longest name. */
const [FURTHEST_TABLE, WIDEST_STEP, LONGEST_NAME] = [13, 4, 26];
const FEWEST_COUNTS = 3;
/** Of 255. */
const FAINTEST_INK = 40;
/** As a logarithm. */
const FAINTEST_READING = -7;
/** In glyph sizes: a gap this wide parts a name from the first count. */
const NAME_GAP = 0.42;

/** The lines of text in a box, from the top down. */
function linesIn(words: readonly Word[], box: Box, size: number): Glyph[][] {
  const lines: Word[][] = [];
  const inside = words.filter(
    (word) =>
      word.top > box.top &&
      word.bottom < box.bottom &&
      word.right > box.left &&
      word.left < box.right &&
      word.size > 0.5 * size,
  );
  for (const word of inside.sort((a, b) => a.glyphs[0].top - b.glyphs[0].top)) {
    const line = lines.at(-1);
    if (line && centreOf(word.glyphs[0]).py < (median(line, ({ glyphs }) => glyphs[0].bottom) ?? 0)) line.push(word);
    else lines.push([word]);
  }
  return lines.map((line) => line.flatMap(({ glyphs }) => glyphs).sort((a, b) => a.left - b.left));
}

/** Counts may stand as close as letters, so each glyph goes to its nearest column. The first may abut the name. */
function cellsOf(glyphs: readonly Glyph[], columns: readonly Column[], size: number) {
  const pitch = columns[1].at - columns[0].at;
  const clusters: Glyph[][] = [];
  for (const [k, glyph] of glyphs.entries()) {
    if (k && glyph.left - glyphs[k - 1].right < NAME_GAP * size) clusters[clusters.length - 1].push(glyph);
    else clusters.push([glyph]);
  }
  const isName = (cluster: Glyph[]) => unionOf(cluster).right < columns[0].at - Math.min(pitch / 2, 1.2 * size);
  const columnOf = (box: Box) => least(columns, ({ at }) => Math.abs(at - centreOf(box).px));
  const placed = clusters
    .filter((cluster) => !isName(cluster))
    .flatMap((cluster) => {
      const box = unionOf(cluster);
      return cluster.map((glyph) => ({
        glyph,
        column: glyph.right < columns[0].at - pitch ? undefined : columnOf(widthOf(box) < 1.1 * pitch ? box : glyph),
      }));
    });
  const cells = groups(placed, ({ column }) => column).flatMap(([column, own]) => {
    const box = unionOf(own.map(({ glyph }) => glyph));
    return column && Math.abs(centreOf(box).px - column.at) < 0.55 * pitch ? { box, time: column.time } : [];
  });
  return { cells, name: glyphs.filter(({ right }) => right <= (cells.at(0)?.box.left ?? 0)) };
}

/** With the number censored in brackets, or thousands set off. */
const countIn = (text: string) =>
  Number(
    /^(\d{1,6})(?:\(\d+\))?$/.exec(text.replace(/[ ,;]/g, '').replace(/[Oo]/g, '0').replace(/[lI|]/g, '1'))?.[1] ?? NaN,
  );

/** The likeliest counts that never rise, one from each cell's readings. */
function fallingCounts(cells: readonly (readonly Reading[])[]): number[] | undefined {
  let runs = [{ counts: [] as number[], odds: 0 }];
  for (const readings of cells) {
    const options = readings
      .map(({ text, likelihood }) => ({ count: countIn(text), odds: Math.log(likelihood) }))
      .filter(({ count, odds }) => count >= 0 && odds > FAINTEST_READING);
    runs = options.flatMap(({ count, odds }) => {
      const before = greatest(
        runs.filter(({ counts }) => (counts.at(-1) ?? Infinity) >= count),
        (run) => run.odds,
      );
      return before ? { counts: [...before.counts, count], odds: before.odds + odds } : [];
    });
  }
  return greatest(runs, ({ odds }) => odds)?.counts;
}

/** The box of the ink where a count is due. The recogniser may take a lone digit for a marker or a tick. */
function inkIn(page: Page, { left, top, right, bottom }: Box): Box | undefined {
  const places = cross(range(Math.round(left), right), range(top, bottom), (px, py) => ({ px, py }));
  const darks = places.map(({ px, py }) => darkAt(page, px + 0.5, py + 0.5));
  const [paper = 0, ink = 0] = [median(darks), max(darks)];
  const box = boxAround(places.filter((_, k) => darks[k] > Math.max(paper + FAINTEST_INK, (paper + ink) / 2)));
  return heightOf(box) > 0.5 * (bottom - top) ? { ...box, right: box.right + 1, bottom: box.bottom + 1 } : undefined;
}

const lineOf = (box: Box) => ({ centre: centreOf(box), length: widthOf(box), height: heightOf(box), angle: 0 });

async function rowOf(
  { raster, reader }: Surroundings,
  glyphs: readonly Glyph[],
  columns: readonly Column[],
  size: number,
): Promise<AtRiskRow | undefined> {
  const { cells: seen, name } = cellsOf(glyphs, columns, size);
  if (seen.length < FEWEST_COUNTS || seen[0].time !== 0) return undefined;
  const [{ top, bottom }, reach] = [seen[0].box, Math.min(1.5 * size, 0.45 * (columns[1].at - columns[0].at))];
  const offset =
    median(seen, ({ box, time }) => centreOf(box).px - (columns.find((each) => each.time === time)?.at ?? 0)) ?? 0;
  const cells = columns.flatMap(({ at, time }) => {
    const box =
      seen.find((cell) => cell.time === time)?.box ??
      inkIn(reader.page, { left: at + offset - reach, right: at + offset + reach, top, bottom });
    return box ? { box, time } : [];
  });
  const readings = [];
  for (const { box } of cells) {
    readings.push(await reader.readings(lineOf(box)));
    if (!readings[readings.length - 1].some(({ text }) => countIn(text) >= 0)) return undefined;
  }
  const counts = fallingCounts(readings);
  if (!counts || counts[0] === counts.at(-1)) return undefined;
  const word = greatest(wordsOf(reader.page, name, { space: PHRASE_SPACE }), ({ right }) => right);
  const last = greatest(wordsOf(reader.page, name, { space: NAME_GAP }), ({ right }) => right);
  // A table that is spaced for another axis has its first count where the name should be.
  if (last && countIn((await reader.readings(last.line))[0].text) >= counts[0]) return undefined;
  return {
    name: word ? await reader.phrase(word.line) : '',
    hue: hueOfText(raster, transformedBox(word ?? cells[0].box, reader.page.toImage)),
    counts: counts.map((count, k) => ({ time: cells[k].time, count })),
  };
}

/** `times` are the values of the X axis's labels. Empty where there is no such table. */
export async function atRiskUnder(
  around: Surroundings,
  { x, area }: Panel,
  times: readonly (number | null)[],
): Promise<AtRiskRow[]> {
  if (!x || x.isShared || x.axis.outward < 0 || !isSureScale(x.axis) || times[0] !== 0) return [];
  const { reader, spare, areas } = around;
  const columns = x.axis.verdict.ticks.map(({ at }, k) => ({ at, time: times[k] ?? NaN }));
  const [labels, size] = [unionOf(wordsOn(x.axis)), x.axis.row.textSize];
  const beside = areas.filter((other) => other.right < area.left && other.top < area.bottom && other.bottom > area.top);
  const left = Math.max(area.left - LONGEST_NAME * size, ...beside.map(({ right }) => right + 2 * size));
  const box = { left, right: labels.right + 2 * size, top: labels.bottom, bottom: reader.page.height };
  const rows: AtRiskRow[] = [];
  let limit = labels.bottom + FURTHEST_TABLE * size;
  for (const glyphs of linesIn(spare.level, box, size)) {
    const line = unionOf(glyphs);
    const row = line.top < limit ? await rowOf(around, glyphs, columns, size) : undefined;
    if (!row) continue;
    rows.push(row);
    limit = line.bottom + WIDEST_STEP * size;
  }
  return rows;
}
