// The projects of other digitizers. Each reader loads when it is first needed.
import { isEngaugeProject } from './engauge/detect.ts';
import { isWpdProject } from './wpd/detect.ts';

const DIGITIZERS = [
  { name: 'WebPlotDigitizer', made: isWpdProject, reader: async () => (await import('./wpd/read.ts')).readWpdProject },
  {
    name: 'Engauge Digitizer',
    made: isEngaugeProject,
    reader: async () => (await import('./engauge/read.ts')).readEngaugeProject,
  },
];

export type Digitizer = (typeof DIGITIZERS)[number];

export const digitizerOf = (bytes: Uint8Array) => DIGITIZERS.find(({ made }) => made(bytes));
