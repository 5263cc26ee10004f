// A Y axis that has no numbers, as a spectrum's often has none.
import { range } from 'd3-array';
import { seenAt } from '../page.ts';
import { titleOf, type Surroundings } from './captions.ts';
import { depthOf, pointAt } from './side.ts';
import type { Axis } from './ticks.ts';

export const ARBITRARY_UNITS =
  'The Y axis has no numbers, so its values are in arbitrary units, from 0 at its foot to 1 at its top.';

/** In font sizes: where labels would stand. */
const LABEL_ROOM = 2.5;
const SAYS_ARBITRARY = /\b(a\. ?u|au|arb\w*)\b/i;

/**
 * Its title, with a unit that says that it has none. Undefined where its numbers may only have been missed, cut off, or
 * printed by another panel.
 */
export async function unnumberedTitle(
  around: Surroundings,
  axis: Axis,
  hasTicks: boolean,
): Promise<string | undefined> {
  const { page } = around.reader;
  const { text, word } = await titleOf(around, axis, [], page.fontSize);
  const room = word ? depthOf(axis, word).from - page.fontSize / 2 : LABEL_ROOM * page.fontSize;
  const hasText = range(page.cell, room, page.cell).some((depth) =>
    range(axis.from, axis.to, page.cell).some((along) => seenAt(page, 'text', pointAt(axis, along, depth)) > 0.5),
  );
  if (hasText || !axis.thickness || (!text && (hasTicks || around.areas.length > 1 || axis.edge < room)))
    return undefined;
  return SAYS_ARBITRARY.test(text) ? text : `${text.replace(/\s*[([].*[)\]]$/, '') || 'y'} (arbitrary units)`;
}
