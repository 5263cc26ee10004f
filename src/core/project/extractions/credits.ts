// Who did what, and how well two extractions agreed.
import { counted } from '../../text/format-number.ts';
import type { Project } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import type { Comparison, Extraction, Signature } from './parts.ts';

export type Role = Extraction | 'checker';

export const signatureOf = ({ extracted, checked, comparison }: Project, role: Role) =>
  ({ first: extracted, second: comparison?.secondExtracted, checker: checked })[role];

/** "A" and "B", unless both have typed names that tell them apart. */
export function namesOf(...signatures: readonly (Signature | undefined)[]): Record<Extraction, string> {
  const [first, second] = signatures.map((own) => own?.name.trim());
  return first && second && first !== second ? { first, second } : { first: 'A', second: 'B' };
}

export const namesIn = ({ extracted, comparison }: Project) => namesOf(extracted, comparison?.secondExtracted);

/** An empty name takes the signature back. */
export function sign(role: Role, signature: Signature): Edit {
  const own = signature.name ? signature : undefined;
  return {
    name: 'type name',
    apply(project) {
      if (role === 'checker') return { ...project, checked: own };
      const { comparison, figures } = project;
      const signed =
        role === 'first'
          ? { ...project, extracted: own }
          : { ...project, comparison: comparison && { ...comparison, secondExtracted: own } };
      const names = namesIn(signed);
      return {
        ...signed,
        figures: figures.map((each) => (each.second ? { ...each, second: { ...each.second, names } } : each)),
      };
    },
  };
}

/** In percent, to a tenth. Only all is 100. */
const shareOf = (part: number, all: number) => Math.min(Math.round((1000 * part) / all) / 10, part < all ? 99.9 : 100);

export function agreementInWords({ agreement, tolerance, differences }: Comparison): string {
  const { points, agreeingPoints, curves, agreeingCurves } = agreement;
  const share = (agreeing: number, all: number, noun: string) =>
    all ? `${agreeing.toLocaleString('en')} of ${counted(all, `paired ${noun}`)} (${shareOf(agreeing, all)}%)` : [];
  const shares = [share(agreeingPoints, points, 'point'), share(agreeingCurves, curves, 'curve')].flat();
  const agreed = shares.length
    ? `${shares.join(' and ')} agreed within ${tolerance}% of the axes.`
    : 'No series could be paired.';
  return `${agreed} The comparison found ${counted(differences, 'difference')}, counting what only one extraction had.`;
}
