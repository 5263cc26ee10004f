import * as z from 'zod/mini';
import { FIGURE_DOUBT_CODES } from '../../core/project/review/parts.ts';
import { id, optionalList, pixel } from './values.ts';

const corners = z.readonly(z.array(z.object(pixel)).check(z.minLength(1)));
const acceptedCautions = optionalList(z.string());

const figureDoubt = z.object({
  code: z.enum(FIGURE_DOUBT_CODES),
  text: z.string(),
  corners: z.optional(corners),
  name: z.optional(z.string()),
});

export const seriesReview = {
  isChecked: z.optional(z.boolean()),
  isCorrected: z.optional(z.boolean()),
  acceptedCautions,
};
export const figureReview = {
  doubts: optionalList(figureDoubt),
  labelCautions: optionalList(z.object({ axesId: id, text: z.string() })),
  legend: optionalList(z.object({ text: z.string(), corners })),
  acceptedCautions,
};
export const projectReview = {
  failedFiles: optionalList(z.object({ file: z.string(), text: z.string(), code: z.optional(z.literal('no-chart')) })),
};
