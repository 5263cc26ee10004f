import { sort } from 'd3-array';
import type { Survival } from '../../document.ts';
import type { AxesReader } from '../../table/axes-reader.ts';
import type { SeriesTable } from '../../table/contents.ts';
import { levelsOf } from './step-rows.ts';

/** Of its whole fall or rise: how far a curve may turn back, and still be monotone but for its trace. */
const WOBBLE = 0.12;

const endsOf = ({ vertices }: SeriesTable) => sort([vertices[0], vertices[vertices.length - 1]], ({ x }) => x);

/** What a curve would be, if it runs one way and loses no more patients than there are. */
export function survivalCourseOf(own: SeriesTable, { whole }: AxesReader): Survival['kind'] | undefined {
  const { vertices } = own;
  if (vertices.length < 2) return undefined;
  const [first, last] = endsOf(own);
  const [change, kind] = [Math.abs(last.y - first.y), last.y < first.y ? 'survival' : 'incidence'] as const;
  const { survivalAt } = levelsOf({ kind }, whole);
  let [lowest, setback] = [Infinity, 0];
  for (const { y } of first === vertices[0] ? vertices : vertices.toReversed()) {
    lowest = Math.min(lowest, survivalAt(y));
    setback = Math.max(setback, whole * (survivalAt(y) - lowest));
  }
  return lowest > -0.02 && setback < WOBBLE * change + 3 * first.pixelSize.y ? kind : undefined;
}

/** The same, if it also starts near time 0 with all patients or none. */
export function survivalKindOf(own: SeriesTable, reader: AxesReader): Survival['kind'] | undefined {
  const kind = own.vertices.length < 4 ? undefined : survivalCourseOf(own, reader);
  if (!kind) return undefined;
  const [first, last] = endsOf(own);
  const missing = reader.whole * Math.abs(levelsOf({ kind }, reader.whole).survivalAt(first.y) - 1);
  return Math.abs(first.x) < 0.25 * last.x && missing < 0.35 * Math.abs(last.y - first.y) ? kind : undefined;
}
