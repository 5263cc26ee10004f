// `plotsnap patients`: the arms of a survival plot, their numbers at risk, and the patients that fit both.
import { groups, least } from 'd3-array';
import { rowsByArm, survivalKindOf, survivalOf } from '../core/project/studies/arms.ts';
import type { Figure, Series } from '../core/project/document.ts';
import { isUnnamed } from '../core/project/edits/found.ts';
import { doubtsInWords, isUnsure } from '../core/project/finds/doubts.ts';
import { placesOf } from '../core/project/edits/studies.ts';
import type { AtRiskRow } from '../core/project/finds/found.ts';
import { plotOf } from '../core/project/panels/panels.ts';
import { agreementOf, mediansInWords } from '../core/project/studies/patients.ts';
import { tableOf, type Table } from '../core/project/table/table.ts';
import { counted } from '../core/text/format-number.ts';
import { quoted } from '../core/text/parsed.ts';
import { parseAtRisk } from '../formats/at-risk-text.ts';
import { csvBytes, csvText, DEFAULT_CSV_OPTIONS } from '../formats/csv.ts';
import { decodeText } from '../formats/decode-text.ts';
import { armsIn, patientJson, patientSheet } from '../formats/export/patient-sheet.ts';
import { FileError } from '../formats/file-error.ts';
import { censorMarksOn, plotsOf, type Chart } from '../vision/digitize.ts';
import { digitized } from '../node/digitize-chart.ts';
import { about, causeOf, EXIT, Failure, usageFailure } from '../node/failure.ts';
import { say } from '../node/report.ts';
import { checkOutputs, print, readInput, writeOutput } from './files.ts';
import { openChart } from '../node/open-chart.ts';
import { openSource, readAxes } from './inputs.ts';
import type { PatientOptions } from './options.ts';

export async function patients(path: string, options: PatientOptions): Promise<void> {
  const { out, atRisk, axes, page, plot, at } = options;
  await checkOutputs(out === undefined ? [] : [out], [path, ...[atRisk, axes].flatMap((other) => other ?? [])]);
  const [rows, given] = [
    atRisk === undefined ? undefined : await readAtRisk(atRisk),
    axes === undefined ? undefined : await readAxes(axes),
  ];
  const tables = await about(path, async () => {
    const opened = await openChart(await openSource(path), page);
    const { figure, unread } = await digitized(opened, given, { plot, at, kind: 'curve' });
    for (const line of unread) say(`${path}: ${line}`);
    if (unread.length) process.exitCode = EXIT.unsure;
    return armTables(figure, opened.chart, rows, options);
  });
  const isJson = options.format ? options.format === 'json' : out?.toLowerCase().endsWith('.json');
  const bytes = isJson
    ? Buffer.from(patientJson(tables))
    : csvBytes(csvText(patientSheet(tables, 'pixel'), DEFAULT_CSV_OPTIONS));
  if (out === undefined) await print(bytes);
  else await writeOutput(out, bytes);
}

const readAtRisk = (path: string) =>
  about(path, async () => {
    const { value, error } = parseAtRisk(decodeText(await readInput(path)).text);
    if (!value) throw new FileError(error);
    return value;
  });

/** One for each plot that can be reconstructed. The others are named, unless there is no other. */
async function armTables(
  figure: Figure,
  chart: Chart,
  given: readonly AtRiskRow[] | undefined,
  options: PatientOptions,
) {
  if (figure.axes.length > 1 && (given ?? options.events))
    throw usageFailure('--at-risk and --events are about one plot. Choose it with --plot.');
  const plots = await plotsOf(chart);
  const rowsOf = ({ axes }: Table) => given ?? plotOf(axes, plots)?.atRisk ?? [];
  // An inset shows the same patients as the plot round it, and more finely.
  const trials = groups(
    figure.axes.map((axes) => tableOf(figure, axes)),
    rowsOf,
  );
  const tables: Table[] = [];
  for (const [rows, views] of trials) {
    const finest = least(views, ({ series }) => series.at(0)?.vertices[0].pixelSize.y) ?? views[0];
    try {
      const table = tableOf({ ...figure, series: await armsOf(finest, chart, rows, options) }, finest.axes);
      if (trials.length > 1) say(`${table.axes.name}:`);
      sayFit(table);
      tables.push(table);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (trials.length === 1) throw new Failure(EXIT.unsure, error.message);
      say(`${finest.axes.name} is left out. ${causeOf(error)}`);
      process.exitCode = EXIT.unsure;
    }
  }
  if (!tables.length) throw new Failure(EXIT.unsure, 'No plot gave patients.');
  return tables;
}

async function armsOf(
  table: Table,
  chart: Chart,
  rows: readonly AtRiskRow[],
  { events, at }: PatientOptions,
): Promise<Series[]> {
  const curves = table.series.flatMap((own) => {
    const kind = survivalKindOf(own, table);
    return kind ? { ...own.series, course: kind } : [];
  });
  const sure = curves.filter((curve) => !isUnsure(curve));
  const arms = !at && sure.length >= Math.max(1, rows.length) ? sure : curves;
  if (!arms.length) throw new FileError('No curve falls from 1 or rises from 0, as one of survival or incidence does.');
  const byArm = rowsByArm(arms, rows);
  const lacking = rows.filter((row) => ![...byArm.values()].includes(row));
  if (rows.length && byArm.size < arms.length) {
    const names = (all: readonly { name: string }[]) => all.map(({ name }) => quoted(name)).join(', ');
    const open = arms.filter((arm) => !byArm.has(arm));
    throw new FileError(
      `Nothing shows which numbers at risk belong to ${names(open)}. The table has ${names(rows)}. Give --at-risk a table with the curves’ names, or one arm’s line with --at.`,
    );
  }
  if (lacking.length && !at) {
    say(`No curve was found for ${lacking.map(({ name }) => quoted(name)).join(', ')}.`);
    process.exitCode = EXIT.unsure;
  }
  const count = rows.length || arms.length;
  if (events && events.length !== count)
    throw usageFailure(`--events needs ${counted(count, 'number')}, one for each arm.`);
  const series = [];
  for (const [k, arm] of arms.entries()) {
    const row = byArm.get(arm);
    const survival = survivalOf(arm, arm.course, await censorMarksOn(chart, placesOf(arm), arm.colour), row);
    if (!survival.atRisk.length) throw new FileError('No numbers at risk were found. Give them with --at-risk.');
    const name = row?.name && isUnnamed(arm) ? row.name : arm.name;
    series.push({ ...arm, name, survival: { ...survival, events: events?.[row ? rows.indexOf(row) : k] } });
  }
  return series;
}

function sayFit(table: Table): void {
  for (const arm of armsIn([table])) {
    const { own, survival, patients: all, events } = arm;
    const counts = `${counted(all.length, 'patient')}, ${counted(events, 'event')}.`;
    say(`${quoted(own.series.name)}: At risk: ${survival.atRisk.map(({ count }) => count).join(' ')}. ${counts}`);
    say(`  ${mediansInWords(arm, table, own.vertices[0].pixelSize.x)} ${agreementOf(arm, survival)}`);
    doubtsInWords(own.series).forEach(say);
  }
}
