// The rows of separate points are the points themselves. Those of one series that share an X are flagged.
import type { Row } from '../table/axes-reader.ts';
import type { KindRows, Vertices } from './series-kind.ts';

/** For more X values than this, one pass over all points beats a search for each. */
const MOST_SEARCHES = 32;

export function rowsOfPoints({ vertices, xs, touchedXs, known }: Vertices): KindRows {
  const groups = indicesAt(xs, touchedXs);
  return {
    flagged: flagSharedXs(vertices, groups.values()),
    countAt: (x) => groups.get(x)?.length ?? known?.rowsAt.get(x),
    missingY: [],
  };
}

/** For each wanted X, the points that have it. */
function indicesAt(xs: Float64Array, wanted: Iterable<number>): ReadonlyMap<number, readonly number[]> {
  const groups = new Map<number, number[]>();
  for (const x of wanted) if (Number.isFinite(x)) groups.set(x, []);
  if (groups.size > MOST_SEARCHES) xs.forEach((x, index) => groups.get(x)?.push(index));
  else {
    for (const [x, group] of groups) {
      for (let index = xs.indexOf(x); index >= 0; index = xs.indexOf(x, index + 1)) group.push(index);
    }
  }
  return groups;
}

/** Replaces the rows whose flags no longer hold, and gives their indices. */
function flagSharedXs(rows: Row[], groups: Iterable<readonly number[]>): number[] {
  const flagged: number[] = [];
  for (const group of groups) {
    const sharesX = group.length > 1;
    const pointsAtY = new Map<number, number>();
    for (const index of sharesX ? group : []) {
      const { y, snapped } = rows[index];
      if (!snapped) pointsAtY.set(y, (pointsAtY.get(y) ?? 0) + 1);
    }
    for (const index of group) {
      const row = rows[index];
      const doubled = sharesX && (row.snapped || (pointsAtY.get(row.y) ?? 0) > 1);
      if (row.sharesX === sharesX && row.doubled === doubled) continue;
      rows[index] = { ...row, sharesX, doubled };
      flagged.push(index);
    }
  }
  return flagged;
}
