// Holds a scale that its own labels agree on against what else stands along its axis.
import { max, median, min, range, sum } from 'd3-array';
import { seenAt, type Page } from '../page.ts';
import { wordsOn, type LabelledAxis } from './read-side.ts';
import { depthOf, lengthOf, middleOf, pointAt, type Side } from './side.ts';
import { seenTicksOf } from './ticks.ts';

/** Of the axis. A scale whose labels span less is mostly stretched beyond them. */
const WELL_SPANNED = 0.6;
const FEWEST_TICKS = 3;

/** Whether more is written in line with its labels, before and after them, than they amount to. */
export function leavesLabelsOut(page: Page, axis: LabelledAxis): boolean {
  const { verdict, row } = axis;
  const slack = median(row.labels, ({ extent }) => extent) ?? 0;
  const [first = 0, last = 0] = [min(verdict.ticks, ({ at }) => at), max(verdict.ticks, ({ at }) => at)];
  if (last - first > WELL_SPANNED * lengthOf(axis)) return false;
  const depth = median(wordsOn(axis), (word) => middleOf(depthOf(axis, word))) ?? 0;
  const written = range(axis.from, axis.to, page.cell).filter(
    (along) => seenAt(page, 'text', pointAt(axis, along, depth)) > 0.5,
  );
  const beyond = sum(written, (along) => Number(along < first - slack || along > last + slack));
  return 2 * beyond > written.length;
}

/** Whether a panel's side has ticks of its own, and not where another's labels have theirs. */
export function hasOtherTicks(page: Page, side: Side, lender: LabelledAxis): boolean {
  const own = seenTicksOf(page, { ...side, thickness: 0, drift: 0 });
  const met = lender.verdict.ticks.filter((tick) => own.some(({ at }) => Math.abs(at - tick.at) < 2 * page.cell));
  return own.length >= FEWEST_TICKS && met.length < 0.6 * lender.verdict.ticks.length;
}
