// The table of an export, in whichever form was chosen, and what the user must know of it.
import { groupsIn } from '../../core/project/data-set/groups.ts';
import type { Cell } from '../cell.ts';
import { tidyRemarks, unitRemarks } from '../data-set/remarks.ts';
import { tidySheet } from '../data-set/tidy-sheet.ts';
import { sheetOf, type SheetOptions } from '../sheet.ts';
import { summaryGroups, summaryRemarks, summarySheet } from '../summary-sheet.ts';
import type { Covered } from './exported.ts';

type Form = Pick<SheetOptions, 'form'>;

/** With `mostLines`, the forms with a line for each point stop early. */
export function exportSheet(covered: Covered, options: SheetOptions, mostLines?: number): Cell[][] {
  if (options.form === 'tidy') return tidySheet(covered, options, mostLines);
  if (options.form === 'summary') return summarySheet(covered, options.digits);
  return sheetOf(covered.tables, options, mostLines);
}

export const sheetRemarks = (covered: Covered, { form }: Form) => [
  ...unitRemarks(pooledGroups(covered, { form }), { x: 'x', y: form === 'summary' ? 'mean' : 'y' }),
  ...remarksBeyondUnits(covered, { form }),
];

export const remarksBeyondUnits = (covered: Covered, { form }: Form) =>
  form === 'tidy' ? tidyRemarks(covered) : form === 'summary' ? summaryRemarks(covered) : [];

/** Those whose values share columns, and so can be converted. The long and the wide form keep units apart. */
export const pooledGroups = (covered: Covered, { form }: Form) =>
  form === 'tidy' ? groupsIn(covered.tables, covered.project.units) : form === 'summary' ? summaryGroups(covered) : [];
