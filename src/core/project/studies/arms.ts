// Which curves are arms of a trial, and which row of the numbers at risk belongs to each.
import { colord } from 'colord';
import { greatest } from 'd3-array';
import type { ImagePoint } from '../../geometry/points.ts';
import type { Series, Survival } from '../document.ts';
import type { AtRiskRow } from '../finds/found.ts';
import type { AxesReader } from '../table/axes-reader.ts';
import type { SeriesTable } from '../table/contents.ts';
import { sizeNamedIn } from './stated-spread.ts';
import { kindOf } from '../series/kinds.ts';

/** What a series would be as a curve of survival, if it looks like one. */
export const survivalKindOf = (own: SeriesTable, reader: AxesReader) =>
  kindOf(own.series).survivalKindOf?.(own, reader);

const wordsIn = (name: string) =>
  new Set(
    name
      .toLowerCase()
      .replace(/\(n ?=.*|^series \d+$/, '')
      .match(/[\p{L}\d]+/gu),
  );

/** From 0 to 1. A table may shorten a name, and then mostly keeps its first word. */
function likeness(a: string, b: string): number {
  const [own, other] = [wordsIn(a), wordsIn(b)];
  const shared = [...own].filter((word) => other.has(word)).length;
  const startsAlike = [...own][0] === [...other][0];
  return shared && (0.8 * shared) / (own.size + other.size - shared) + (startsAlike ? 0.2 : 0);
}

const [LEAST_SATURATION, SAME_HUE] = [20, 18];

/** The angle between two colours on the wheel of hues, in degrees. */
function hueGap(...colours: readonly [string, string]): number {
  const [a, b] = colours.map((colour) => colord(colour).toHsv());
  return Math.min(a.s, b.s) < LEAST_SATURATION ? Infinity : Math.abs(((a.h - b.h + 540) % 360) - 180);
}

/** By name, by colour, or as the one that is left. Never by order, which tables and legends do not share. */
export function rowsByArm<Arm extends Pick<Series, 'name' | 'colour'>>(
  arms: readonly Arm[],
  rows: readonly AtRiskRow[],
) {
  const fit = (arm: Arm, { name, hue }: AtRiskRow) =>
    likeness(arm.name, name) + (hue && hueGap(arm.colour, hue) < SAME_HUE ? 0.5 : 0);
  const byArm = new Map<Arm, AtRiskRow>();
  for (const arm of arms) {
    const row = greatest(rows, (each) => fit(arm, each));
    const leads = (own: AtRiskRow) =>
      rows.every((other) => other === own || fit(arm, other) < fit(arm, own)) &&
      arms.every((other) => other === arm || fit(other, own) < fit(arm, own));
    if (row && fit(arm, row) && leads(row)) byArm.set(arm, row);
  }
  const [openArms, openRows] = [
    arms.filter((arm) => !byArm.has(arm)),
    rows.filter((row) => ![...byArm.values()].includes(row)),
  ];
  return openArms.length === 1 && openRows.length === 1 ? byArm.set(openArms[0], openRows[0]) : byArm;
}

/** Without a row of the table, an n in its name still says how many there were at the start. */
export function survivalOf(
  series: Series,
  kind: Survival['kind'],
  censorMarks: readonly ImagePoint[],
  row?: AtRiskRow,
): Survival {
  const count = series.spread?.n ?? sizeNamedIn(series.name);
  return { kind, censorMarks, atRisk: row?.counts ?? (count ? [{ time: 0, count }] : []) };
}
