import type { Project } from '../core/project/document.ts';
import { comparedInAll, compareWith, USUAL_TOLERANCE } from '../core/project/extractions/compare.ts';
import { agreementInWords } from '../core/project/extractions/credits.ts';
import type { Difference } from '../core/project/extractions/difference.ts';
import { comparedIn } from '../core/project/extractions/differences.ts';
import { stampNow } from '../formats/stamp.ts';
import { about } from '../node/failure.ts';
import { say } from '../node/report.ts';
import { readProject } from './export.ts';
import { print } from './files.ts';

export interface CompareOptions {
  readonly format?: 'text' | 'json';
  readonly tolerance?: number;
}

export async function compare(
  a: string,
  b: string,
  { format, tolerance = USUAL_TOLERANCE }: CompareOptions,
): Promise<void> {
  const [first, second] = [await readExtraction(a), await readExtraction(b)];
  const project = compareWith(second, tolerance, stampNow()).apply(first);
  comparedInAll(project).omissions.forEach(say);
  await print(format === 'json' ? jsonOf(project) : textOf(project));
}

const readExtraction = (path: string) => about(path, () => readProject(path));

function jsonOf(project: Project): string {
  const entries = (list: 'axes' | 'differences') =>
    project.figures.flatMap((figure) => comparedIn(figure)[list].map((each) => entryOf(figure.name, each)));
  const { paired, agreement } = comparedInAll(project);
  const { tolerance } = project.comparison ?? {};
  return `${JSON.stringify({ paired, differences: entries('differences'), axes: entries('axes'), agreement, tolerance }, null, 2)}\n`;
}

function entryOf(figure: string, { series, x, values, kind, field, text }: Difference) {
  return { figure, series: series?.name ?? null, x, a: values.first, b: values.second, kind, field, text };
}

function textOf({ figures, comparison }: Project): string {
  const lines = figures.flatMap((figure) => {
    const { axes, differences } = comparedIn(figure);
    return [...axes, ...differences].map(({ text }) => `${figure.name}: ${text}`);
  });
  // Names come from files, and must not steer the terminal.
  return [...lines, ...(comparison ? [agreementInWords(comparison)] : [])]
    .map((line) => `${line.replace(/\p{Cc}+/gu, ' ')}\n`)
    .join('');
}
