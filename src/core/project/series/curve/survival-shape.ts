import { sort } from 'd3-array';
import type { Survival } from '../../document.ts';
import type { AxesReader } from '../../table/axes-reader.ts';
import type { SeriesTable } from '../../table/contents.ts';
import { levelsOf } from './step-rows.ts';

/** Of its whole fall or rise: how far a curve may turn back, and still be monotone but for its trace. */
const WOBBLE = 0.12;

/** What a curve would be, if it starts near time 0 with all patients or none, and runs one way. */
export function survivalKindOf({ vertices }: SeriesTable, { whole }: AxesReader): Survival['kind'] | undefined {
  if (vertices.length < 4) return undefined;
  const [first, last] = sort([vertices[0], vertices[vertices.length - 1]], ({ x }) => x);
  const [change, kind] = [Math.abs(last.y - first.y), last.y < first.y ? 'survival' : 'incidence'] as const;
  const { survivalAt } = levelsOf({ kind }, whole);
  let [lowest, setback] = [Infinity, 0];
  for (const { y } of first === vertices[0] ? vertices : vertices.toReversed()) {
    lowest = Math.min(lowest, survivalAt(y));
    setback = Math.max(setback, whole * (survivalAt(y) - lowest));
  }
  const startsRight = Math.abs(first.x) < 0.25 * last.x && whole * Math.abs(survivalAt(first.y) - 1) < 0.35 * change;
  return startsRight && lowest > -0.02 && setback < WOBBLE * change + 3 * first.pixelSize.y ? kind : undefined;
}
