// An axis whose line has gaps, with a scale of its own on each part.
import { greatest, pairs, quantile, range } from 'd3-array';
import type { Page } from '../page.ts';
import { fitsOf, type Fit } from './fit-scale.ts';
import { judgeLabels, placesOf, toleranceOf, type Verdict } from './judge-labels.ts';
import type { LabelRow } from './label-row.ts';
import { meaningsOf, type Label } from './label-values.ts';
import type { Rule } from './rules.ts';
import { darkBeside, lengthOf, middleOf, type Span } from './side.ts';
import type { Axis } from './ticks.ts';

/** In font sizes. */
const [WIDEST_GAP, SHORTEST_PART] = [2.5, 1];
/** In pixels: a narrower gap is a flaw of the print, and an end this near a tick is that tick. */
const [NARROWEST_GAP, SAME_PLACE] = [2, 4];
const CLEARLY_READ = 0.6;

/** The stretches of ink along the axis's line, in order, from `from` to `to`. */
function strokesAlong(page: Page, axis: Axis, { from, to }: Span): Span[] {
  const darkAt = (along: number) =>
    Math.max(
      ...[-1, 0, 1].map((by) =>
        darkBeside(page, axis, along, by - axis.thickness / 2 + axis.drift * (along - middleOf(axis))),
      ),
    );
  const level = (quantile(range(axis.from, axis.to, 3), 0.5, darkAt) ?? 0) / 2;
  const strokes: { from: number; to: number }[] = [];
  for (const along of range(from, to).filter((at) => darkAt(at) > level)) {
    const last = strokes.at(-1);
    if (last && along - last.to <= NARROWEST_GAP) last.to = along;
    else strokes.push({ from: along, to: along });
  }
  // The slashes of a break cross its gap.
  return axis.thickness ? strokes.filter((stroke) => stroke.to - stroke.from > SHORTEST_PART * page.fontSize) : [];
}

/** For each end of the axis beyond which its line goes on after a gap: the further part. */
export function partsBeyond(page: Page, axis: Axis): Span[] {
  const strokes = strokesAlong(page, axis, { from: 0, to: axis.name === 'x' ? page.width : page.height });
  const reach = WIDEST_GAP * page.fontSize;
  return [
    strokes.findLast(({ to }) => to < axis.from && to > axis.from - reach),
    strokes.find(({ from }) => from > axis.to && from < axis.to + reach),
  ].filter((part) => part !== undefined);
}

/**
 * Undefined unless the part with most labels has a sure scale, and every label on the others is clear and in order.
 * `across` are the frames that run from the axis through its plot.
 */
export function brokenVerdict(
  page: Page,
  axis: Axis,
  row: LabelRow,
  labels: readonly Label[],
  across: readonly Rule[],
): Verdict | undefined {
  const gaps = pairs(strokesAlong(page, axis, axis), (a, b) => ({ from: a.to, to: b.from }));
  const partsPanels = (gap: Span) =>
    lengthOf(gap) > WIDEST_GAP * page.fontSize ||
    across.some(({ at }) => Math.abs(at - middleOf(gap)) < (lengthOf(gap) + page.fontSize) / 2);
  if (gaps.some(partsPanels)) return undefined;
  const parts = range(gaps.length + 1)
    .map((k) => ({
      ends: [gaps[k - 1]?.to, gaps[k]?.from] as const,
      members: range(labels.length).filter(
        (n) => gaps.filter((gap) => middleOf(gap) < row.labels[n].centre).length === k,
      ),
    }))
    .filter(({ members }) => members.length);
  const main = greatest(parts, ({ members }) => members.length);
  if (!main || parts.length < 2) return undefined;
  const verdict = judgeLabels(
    { ...row, labels: main.members.map((n) => row.labels[n]) },
    main.members.map((n) => labels[n]),
  );
  const { fit } = verdict;
  if (!fit || verdict.scale === 'date') return undefined;

  const [{ places }, [{ values }]] = [placesOf(row), meaningsOf(labels)];
  const read = parts.map((part) => {
    if (part === main) return { ...part, ticks: verdict.ticks, line: fit };
    const samples = part.members.map((n) => ({ values: values[n].slice(0, 1), places: places[n] }));
    if (!samples.every((sample) => (sample.values.at(0)?.likelihood ?? 0) > CLEARLY_READ)) return undefined;
    const ticks = samples.map(({ values: [{ text, value }], places: [at] }) => ({ at, text, value }));
    if (ticks.length === 1) return { ...part, ticks, line: shiftedTo(fit, ticks[0]) };
    const line = fitsOf(fit.scale, samples, toleranceOf(row)).at(0);
    return line?.agreeing.size === samples.length ? { ...part, ticks, line } : undefined;
  });
  if (!read.every((part) => part !== undefined)) return undefined;

  const withEnds = read.flatMap(({ ends, ticks, line }) => {
    const [start, end] = ends.map((at: number | undefined) => {
      if (at === undefined) return [];
      const value = Number(line.valueAt(at).toPrecision(3));
      const place = line.placeOf(value);
      return ticks.every((tick) => Math.abs(tick.at - place) > SAME_PLACE) ? [{ at: place, text: '', value }] : [];
    });
    return [...start, ...ticks, ...end].map((tick) => ({ ...tick, isBeyondBreak: line !== fit }));
  });
  const labelled = withEnds.filter(({ text }) => text);
  const ticks = [withEnds, labelled].find(areInOrder);
  return (
    ticks && {
      ...verdict,
      ticks,
      worth: verdict.worth + 2 * Math.log2(labelled.length / verdict.ticks.length),
    }
  );
}

type Line = Pick<Fit, 'placeOf' | 'valueAt'>;

/** A part with one label has nothing to go by but the step of the main part. */
function shiftedTo({ placeOf, valueAt }: Line, { at, value }: { at: number; value: number }): Line {
  const shift = at - placeOf(value);
  return { placeOf: (each) => placeOf(each) + shift, valueAt: (place) => valueAt(place - shift) };
}

const areInOrder = (ticks: Verdict['ticks']) =>
  new Set(pairs(ticks, (a, b) => (b.at > a.at ? Math.sign((b.value ?? NaN) - (a.value ?? NaN)) : NaN))).size === 1;
