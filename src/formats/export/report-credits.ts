// The part of the report that says who did the work, and how a second extraction compared.
import type { Project } from '../../core/project/document.ts';
import { comparedInAll } from '../../core/project/extractions/compare.ts';
import { agreementInWords, namesIn } from '../../core/project/extractions/credits.ts';
import { VERDICTS, type Comparison, type Signature } from '../../core/project/extractions/parts.ts';
import { counted } from '../../core/text/format-number.ts';
import { gridOf, markup } from './html.ts';

export function creditsOf(project: Project) {
  const { extracted, checked, comparison } = project;
  const line = (role: string, own?: Signature) => (own ? [[role, own.name, own.date, own.version]] : []);
  const lines = [
    ...line(comparison ? 'Extracted (A)' : 'Extracted', extracted),
    ...line('Extracted again (B)', comparison?.secondExtracted),
    ...line('Checked', checked),
  ];
  return markup`${lines.length > 0 && gridOf([['', 'by', 'on', 'with Plotsnap'], ...lines])}
${comparison && comparisonOf(project, comparison)}`;
}

function comparisonOf(project: Project, comparison: Comparison) {
  const { date, version, settled, figures } = comparison;
  const names = namesIn(project);
  const verdicts = { first: `as ${names.first} had it`, second: `as ${names.second} had it`, mean: 'as the mean' };
  const counts = VERDICTS.map(
    (verdict) => `${settled.filter((each) => each.verdict === verdict).length} ${verdicts[verdict]}`,
  );
  const { differences, omissions } = comparedInAll(project);
  const open = differences.length;
  const later = project.figures.filter(({ id }) => !figures.includes(id)).map(({ name }) => `“${name}”`);
  return markup`<h2>Second extraction</h2>
<p>Two extractions of the whole project were compared on ${date}, with Plotsnap ${version}. ${agreementInWords(comparison)}</p>
<p>Settled: ${counts.join(', ')}. ${!open && 'No difference is open.'}</p>
${open > 0 && markup`<p class="caution">Still open: ${counted(open, 'difference')}. There the tables below hold the values of ${names.first}.</p>`}
${omissions.map((omission) => markup`<p class="caution">${omission}</p>`)}
${later.length > 0 && markup`<p class="caution">Added since, and not compared: ${later.join(', ')}.</p>`}
${settled.length > 0 && gridOf([['figure', 'difference', 'settled'], ...settled.map(({ figure, text, verdict }) => [figure, text, verdicts[verdict]])])}`;
}
