// Every format that the app and the command line export to. All but plain text load when first used.
import { csvBytes, csvText, DEFAULT_CSV_OPTIONS, type CsvOptions } from '../csv.ts';
import { metaforRemarks, metaforSheet } from '../data-set/metafor-sheet.ts';
import { nonmemKey, nonmemRemarks, nonmemText } from '../data-set/nonmem-sheet.ts';
import { DEFAULT_SHEET_OPTIONS, type SheetOptions } from '../sheet.ts';
import type { Covered, Exported } from './exported.ts';
import { measurementSheet } from './measurement-sheet.ts';
import { wpdOmissions } from './omissions.ts';
import { exportSheet, sheetRemarks } from './table-forms.ts';

export type ExportOptions = SheetOptions & CsvOptions;

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = { ...DEFAULT_SHEET_OPTIONS, ...DEFAULT_CSV_OPTIONS };

interface ExportFormat {
  readonly extension: string;
  readonly mediaType: string;
  /** Fit to print in a terminal. */
  readonly isText: boolean;
  write(exported: Exported, options: ExportOptions): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
  /** What the file will lack, or mixes, as sentences for the user. */
  omissions?(exported: Covered, options: ExportOptions): string[];
}

const utf8 = (text: string) => new TextEncoder().encode(text);

/** A file of this name is the first such format, unless another is asked for. */
const ANY_CSV = { extension: '.csv', mediaType: 'text/csv', isText: true };

const FORMATS = {
  csv: {
    ...ANY_CSV,
    write: (exported, options) => csvBytes(csvText(exportSheet(exported, options), options)),
    omissions: sheetRemarks,
  },
  tidy: {
    ...ANY_CSV,
    write: (exported, options) => csvBytes(csvText(exportSheet(exported, { ...options, form: 'tidy' }), options)),
    omissions: (exported) => sheetRemarks(exported, { form: 'tidy' }),
  },
  // R and NONMEM read these two, so they ignore what suits the user's spreadsheet, and have no byte-order mark.
  metafor: {
    ...ANY_CSV,
    write: (exported, { digits }) => utf8(csvText(metaforSheet(exported, digits), DEFAULT_CSV_OPTIONS)),
    omissions: metaforRemarks,
  },
  nonmem: {
    ...ANY_CSV,
    write: (exported, { digits }) => utf8(nonmemText(exported, digits)),
    omissions: nonmemRemarks,
  },
  'nonmem-key': {
    ...ANY_CSV,
    write: (exported, options) => csvBytes(csvText(nonmemKey(exported), options)),
  },
  tsv: {
    extension: '.tsv',
    mediaType: 'text/tab-separated-values',
    isText: true,
    write: (exported, options) => csvBytes(csvText(exportSheet(exported, options), { ...options, separator: '\t' })),
    omissions: sheetRemarks,
  },
  json: {
    extension: '.json',
    mediaType: 'application/json',
    isText: true,
    write: async (exported) => utf8((await import('./json.ts')).jsonText(exported)),
  },
  xlsx: {
    extension: '.xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    isText: false,
    write: async (exported, options) => (await import('./xlsx.ts')).xlsxBytes(exported, options),
    omissions: sheetRemarks,
  },
  wpd: {
    extension: '.wpd.json',
    mediaType: 'application/json',
    isText: true,
    write: async (exported) => utf8((await import('../wpd/write.ts')).wpdText(exported)),
    omissions: ({ tables }) => wpdOmissions(tables),
  },
  measurements: {
    extension: '.measurements.csv',
    mediaType: 'text/csv',
    isText: true,
    write: (exported, options) => csvBytes(csvText(measurementSheet(exported, options.digits), options)),
  },
  patients: {
    extension: '.patients.csv',
    mediaType: 'text/csv',
    isText: true,
    write: async ({ tables }, options) =>
      csvBytes(csvText((await import('./patient-sheet.ts')).patientSheet(tables, options.digits), options)),
  },
  report: {
    extension: '.html',
    mediaType: 'text/html',
    isText: true,
    write: async (exported, options) => utf8(await (await import('./report.ts')).reportText(exported, options)),
  },
} satisfies Record<string, ExportFormat>;

export type ExportFormatName = keyof typeof FORMATS;

export const EXPORT_FORMATS: Readonly<Record<ExportFormatName, ExportFormat>> = FORMATS;
