import * as z from 'zod/mini';
import { EXTRACTIONS, VERDICTS } from '../../core/project/extractions/parts.ts';
import { id, index } from './values.ts';

const stamp = { date: z.string(), version: z.string() };
const signature = z.optional(z.object({ name: z.string(), ...stamp }));
const tolerance = z.number().check(z.positive());

/** Beside its axes and series, which are stored as a figure's own are. */
export const secondExtraction = {
  names: z.object({ first: z.string(), second: z.string() }),
  tolerance,
  onlyIn: z.optional(z.enum(EXTRACTIONS)),
};

export const projectCredits = {
  extracted: signature,
  checked: signature,
  comparison: z.optional(
    z.object({
      ...stamp,
      secondExtracted: signature,
      tolerance,
      agreement: z.object({ points: index, agreeingPoints: index, curves: index, agreeingCurves: index }),
      figures: z.readonly(z.array(id)),
      differences: index,
      settled: z.readonly(z.array(z.object({ figure: z.string(), text: z.string(), verdict: z.enum(VERDICTS) }))),
    }),
  ),
};
