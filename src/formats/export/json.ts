// Every value at full precision, for scripts. docs/import-export.md describes the shape.
import { stancesOn } from '../../core/project/data-set/bar-stances.ts';
import { doubtInWords, isUnsure } from '../../core/project/finds/doubts.ts';
import { valuesIn } from '../../core/project/table/spread-rows.ts';
import { valuesOf, type Row } from '../../core/project/table/table.ts';
import { axesToJson } from '../axes-json.ts';
import { figuresIn, measurementsIn, seriesIn, type Covered } from './exported.ts';

/** A bar that stands on nothing is a range. */
function endsOfFloating(row: Row) {
  const { along, base } = row.bar ?? {};
  if (!along || base === undefined || (row[`${along}Low`] ?? row[`${along}High`]) !== undefined) return {};
  return { [`${along}Low`]: Math.min(base, row[along]), [`${along}High`]: Math.max(base, row[along]) };
}

export function jsonText(exported: Covered): string {
  const { tables } = exported;
  const hasSeveral = tables.length > 1;
  const series = figuresIn(exported)
    .flatMap(seriesIn)
    .map(({ table, series, series: { name, kind, breaks, route, doubts, band, spread }, rows, vertices }) => ({
      name,
      kind: band?.isAlone ? 'band' : kind,
      ...(isUnsure({ doubts }) ? { sure: false, doubts: doubts?.map(doubtInWords) } : route && { sure: true }),
      confidence: series.confidence,
      axesIndex: hasSeveral ? tables.indexOf(table) : undefined,
      breaks: breaks.length && rows === vertices ? breaks : undefined,
      points: rows.map((row) => ({
        ...(stancesOn(table).get(row) === 'floating' && endsOfFloating(row)),
        ...valuesOf(row),
        secondX: table.calibration?.secondXAt?.(row.x),
      })),
      errorBars: spread?.meaning,
      centre: spread?.meaning && valuesIn({ series, rows }, table).centre,
    }));
  const described = figuresIn(exported).flatMap(({ figure: { name, page, caption }, tables: own }) =>
    own.map(({ axes }) => ({ figure: name, name: axes.name, ...axesToJson(axes), page, caption })),
  );
  const measured = figuresIn(exported).flatMap((part) =>
    measurementsIn(part).map(({ name, measurement: { kind, points }, quantities }) => ({
      figure: part.figure.name,
      name,
      kind,
      ...Object.fromEntries(quantities.map(({ name, ...quantity }) => [name, quantity])),
      points,
    })),
  );
  const measurements = measured.length ? measured : undefined;
  const axes = axesToJson(tables[0].axes);
  return `${JSON.stringify({ axes, allAxes: hasSeveral ? described : undefined, series, measurements })}\n`;
}
