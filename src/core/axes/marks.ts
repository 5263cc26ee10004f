import type { MarkGuide } from './calibration.ts';
import { guidesOf } from './kinds.ts';
import { MARK_GROUPS, marksIn, type Axes } from '../project/document.ts';

/** Anchors come last, so that a mark on top of a corner is the one that a drag takes. */
export function marksOf(axes: Axes) {
  const isAnchors = ({ group }: MarkGuide) => Number(group === 'anchors');
  return guidesOf(axes)
    .toSorted((a, b) => isAnchors(a) - isAnchors(b))
    .flatMap(({ group, name }) =>
      marksIn(axes, group).map((mark, index) => ({ ...mark, axis: group, name: name(index) })),
    );
}

/** The marks that still need a value. */
export const blankMarksOf = (axes: Axes) =>
  marksOf(axes).filter(({ axis, value }) => value === null && axis !== 'anchors' && axes[axis]?.scale !== 'category');

export const axisShortOfMarks = (axes: Axes) =>
  guidesOf(axes).find(({ group, needed }) => marksIn(axes, group).length < needed.length)?.group;

export const isMarked = (axes: Axes) => MARK_GROUPS.some((group) => marksIn(axes, group).length > 0);
