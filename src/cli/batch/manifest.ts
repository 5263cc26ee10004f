// `--manifest`: how each file fared, for a script to read. docs/command-line.md lists the codes.
import { calibrate } from '../../core/axes/kinds.ts';
import { seriesOn, type Figure } from '../../core/project/document.ts';
import type { Omission } from '../../core/project/review/parts.ts';
import { coded, doubtItemsOf, type CodedDoubt } from '../../node/coded-doubts.ts';
import { writeOutput } from '../files.ts';
import type { Input } from '../folders.ts';

export interface ManifestEntry {
  readonly file: string;
  readonly status: 'done' | 'doubtful' | 'failed';
  readonly doubts: readonly (CodedDoubt & { readonly figure?: string })[];
}

export interface Outcome {
  readonly entries: readonly ManifestEntry[];
  readonly exitCodes: ReadonlySet<number>;
}

interface Read {
  readonly figures: readonly Figure[];
  readonly failures: readonly Omission[];
}

const hasValues = (figure: Figure) =>
  figure.axes.some((axes) => seriesOn(figure, axes).some(({ points }) => points.size()) && calibrate(axes).calibration);

export function entryOf({ file }: Input, { figures, failures }: Read): ManifestEntry {
  const doubts = [
    ...failures.map(({ code = 'failed-file', text }) => ({ code, text })),
    ...figures.flatMap((figure) => doubtItemsOf(figure).map((item) => ({ ...coded(item), figure: figure.name }))),
  ];
  return { file, status: !doubts.length ? 'done' : figures.some(hasValues) ? 'doubtful' : 'failed', doubts };
}

const GAPS = ['failed-file', 'failed-figure', 'axes-declined', 'axes-unset', 'missed-panel', 'cut-short'];

/** Whether a part of the file has given no numbers. */
export const isIncomplete = ({ doubts }: ManifestEntry) => doubts.some(({ code }) => GAPS.includes(code));

export const writeManifest = (path: string, files: readonly ManifestEntry[]) =>
  writeOutput(path, Buffer.from(`${JSON.stringify({ files }, undefined, 2)}\n`));
