import { range } from 'd3-array';
import { Check, ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { doubtfulStretches } from '../../../core/curves/doubts.ts';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import type { Series } from '../../../core/project/document.ts';
import { confirmPoints } from '../../../core/project/edits/points.ts';
import { selectPoints } from '../../store/selection.ts';
import { applyEdit, NOTHING_SELECTED } from '../../store/editor.ts';
import { reveal } from '../../store/viewport.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Message } from '../../ui/Message.tsx';

/** Steps through the stretches that were bridged or guessed. */
export function Doubts({ series }: { readonly series: Series }) {
  const stretches = useMemo(() => doubtfulStretches(series), [series]);
  /** The first vertex of the stretch on show, which stays meaningful when others are cleared. */
  const [shown, setShown] = useState(-1);
  const { length } = stretches;
  if (!length) return null;
  const current = stretches.findIndex(([first]) => first === shown);

  function show([first, last]: readonly [number, number]): void {
    const index = (first + last) >> 1;
    setShown(first);
    selectPoints([{ seriesId: series.id, index }]);
    reveal(vertexOf(series.points, index));
  }
  function confirm(): void {
    const [first, last] = stretches[current];
    applyEdit(confirmPoints(new Map([[series.id, new Set(range(first, last + 1))]])), { also: NOTHING_SELECTED });
    if (length > 1) show(stretches[(current + 1) % length]);
  }
  const previous = stretches.findLast(([first]) => first < shown) ?? stretches[length - 1];
  const next = stretches.find(([first]) => first > shown) ?? stretches[0];
  const count = `${length} doubtful ${length === 1 ? 'stretch' : 'stretches'}`;
  return (
    <div className="curve-doubts row tight" data-figure-keys>
      <Message kind="warning">{current < 0 ? count : `${current + 1} of ${count}`}</Message>
      {current >= 0 && <IconButton icon={Check} label="This stretch is right" onClick={confirm} />}
      <IconButton icon={ChevronLeft} label="Previous doubtful stretch" onClick={() => show(previous)} />
      <IconButton icon={ChevronRight} label="Next doubtful stretch" onClick={() => show(next)} />
    </div>
  );
}
