// The evidence for a paper's supplement: one HTML file that needs nothing else, and runs nothing.
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { cautionsOf } from '../../core/project/cautions/cautions.ts';
import { CENTRE_NAMES } from '../../core/project/studies/centre.ts';
import type { Figure, Source } from '../../core/project/document.ts';
import { countedAs } from '../../core/project/series/kinds.ts';
import { agreementOf, mediansInWords, patientsOf } from '../../core/project/studies/patients.ts';
import { MEANING_NAMES, valuesIn } from '../../core/project/table/spread-rows.ts';
import { countRows, typedFieldsOf, type SeriesTable, type Table } from '../../core/project/table/table.ts';
import { counted } from '../../core/text/format-number.ts';
import type { Cell } from '../cell.ts';
import { REPORT_POLICY } from '../reopen/detect.ts';
import { documentTag } from '../reopen/report.ts';
import { sheetOf, type SheetOptions } from '../sheet.ts';
import { VERSION } from '../stamp.ts';
import { markLines, settingsInWords } from './calibration-lines.ts';
import { figuresIn, type Exported, type ExportedFigure } from './exported.ts';
import { gridOf, Markup, markup } from './html.ts';
import { overlayOf } from './overlay.ts';
import { creditsOf } from './report-credits.ts';

const STYLE =
  new Markup(`body{max-width:56rem;margin:2rem auto;padding:0 1rem;font:15px/1.5 system-ui,sans-serif;color:#111827}
h2{margin-top:2.5rem;padding-top:1rem;border-top:2px solid}h4{margin-bottom:.3rem}svg{max-height:44rem;border:1px solid #d1d5db}
table{border-collapse:collapse;font-size:13px;font-variant-numeric:tabular-nums}th{background:#f3f4f6}
td,th{padding:2px 10px;border-bottom:1px solid #e5e7eb;text-align:left}code{overflow-wrap:anywhere}.caution{color:#92400e}`);

const ROUTES = { image: 'Found automatically in the pixels.', vector: 'Read automatically from the file’s own paths.' };

const textOf = (cell: Cell) => (!cell ? '' : 'number' in cell ? cell.number : cell.text);

function originsOf(own: SeriesTable, table: Table): string {
  const { series, rows, vertices } = own;
  const { route, points, spread: { meaning, sources } = {}, survival } = series;
  const byHand = route === 'image' && points.hasM() ? vertices.filter(({ index }) => !points.getM(index)).length : 0;
  const [typed, doubtful] = [rows.flatMap(typedFieldsOf).length, rows.filter((row) => row.doubtful).length];
  const from = (source?: string) => (source ? `as stated in ${source}` : 'as typed');
  const patients = survival && patientsOf(own, table).value;
  return [
    route ? ROUTES[route] : 'Placed by hand, or imported.',
    byHand && `${counted(byHand, 'point')} placed, moved or confirmed by hand.`,
    typed && `${counted(typed, 'value')} typed over the measured one.`,
    doubtful && `${counted(doubtful, 'row')} bridged or guessed.`,
    meaning && `Spread: ${MEANING_NAMES[meaning]}, ${from(sources?.meaning)}.`,
    meaning &&
      `Its values are taken as ${CENTRE_NAMES[valuesIn(own, table).centre]}s${sources?.centre ? `, as stated in ${sources.centre}` : ''}.`,
    series.spread?.side && `Only its ${series.spread.side} bars are read.`,
    rows.some(({ n }) => n) && `Its n is ${from(sources?.n)}.`,
    survival &&
      `At risk: ${survival.atRisk.map(({ time, count }) => `${count} at ${time}`).join(', ') || 'not given'}.`,
    patients &&
      `Reconstructed: ${counted(patients.patients.length, 'patient')} and ${counted(patients.events, 'event')}.`,
    patients && `${mediansInWords(patients, table, vertices[0].pixelSize.x)} ${agreementOf(patients, survival)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function panelOf(table: Table, figure: Figure, options: SheetOptions) {
  const series = table.series.filter(({ vertices }) => vertices.length);
  const origins = series.map((own) => [
    own.series.name,
    countedAs(own.series.kind, own.vertices.length),
    originsOf(own, table),
  ]);
  const sheet = sheetOf(table, { ...options, form: 'long', doubtful: true });
  return markup`${figure.axes.length > 1 && markup`<h3>${table.axes.name}</h3>`}
<h4>Series</h4>${gridOf([['name', 'size', 'origin'], ...origins])}
${cautionsOf(table, figure).map((caution) => markup`<p class="caution">${caution}</p>`)}
<h4>Calibration</h4><p>${settingsInWords(table)}</p>${gridOf(markLines(table.axes))}
<h4>Table</h4>${gridOf(sheet.map((line) => line.map(textOf)))}`;
}

function sectionOf(part: ExportedFigure, { name, bytes }: Source, png: Uint8Array, options: SheetOptions) {
  const { figure, tables } = part;
  const hash = bytes.length
    ? markup`SHA-256 <code>${bytesToHex(sha256(bytes))}</code>`
    : 'The project does not hold the file.';
  return markup`<section><h2>${figure.name}</h2>${figure.caption && markup`<p>${figure.caption}</p>`}
<p>From “${name}”${figure.page && `, page ${figure.page}`}. ${hash}</p>
${overlayOf(part, png)}
${tables.filter(countRows).map((table) => panelOf(table, figure, options))}</section>`;
}

export async function reportText(exported: Exported, options: SheetOptions): Promise<string> {
  const { project, pictureOf } = exported;
  const sections: Markup[] = [];
  const parts = figuresIn(exported).filter(({ tables }) => tables.some(countRows));
  for (const part of parts) {
    const [source] = project.sources.filter(({ id }) => id === part.figure.sourceId);
    sections.push(sectionOf(part, source, await pictureOf(source, part.figure), options));
  }
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="${new Markup(REPORT_POLICY)}">
<title>${project.name}</title><style>${STYLE}</style>${documentTag(project.name, parts)}</head><body><h1>${project.name}</h1>
<p>Data taken from figures with Plotsnap ${VERSION}. Blue crosses are the marks of the axes, amber rings are doubts, and dashed lines are the
limits of bands and the curves of reconstructed patients. To check or reuse the points, open this file in Plotsnap.</p>
${creditsOf(project)}${sections}</body></html>
`.source;
}
