// What opens as a project without being one of ours: our JSON and reports, and other digitizers' projects.
// Each reader loads when it is first needed.
import { isEngaugeProject } from './engauge/detect.ts';
import { isJsonExport, isReport } from './reopen/detect.ts';
import { isWpdProject } from './wpd/detect.ts';

const DIGITIZERS = [
  { name: 'a JSON export', made: isJsonExport, reader: async () => (await import('./reopen/json.ts')).readJsonExport },
  { name: 'a Plotsnap report', made: isReport, reader: async () => (await import('./reopen/report.ts')).readReport },
  { name: 'WebPlotDigitizer', made: isWpdProject, reader: async () => (await import('./wpd/read.ts')).readWpdProject },
  {
    name: 'Engauge Digitizer',
    made: isEngaugeProject,
    reader: async () => (await import('./engauge/read.ts')).readEngaugeProject,
  },
];

export type Digitizer = (typeof DIGITIZERS)[number];

export const digitizerOf = (bytes: Uint8Array) => DIGITIZERS.find(({ made }) => made(bytes));
