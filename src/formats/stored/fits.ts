import * as z from 'zod/mini';
import { FIT_MODELS, POLYNOMIAL_DEGREES } from '../../core/project/fits/parts.ts';

export const seriesFit = {
  fit: z.optional(
    z.object({
      model: z.enum(FIT_MODELS),
      degree: z.optional(z.literal(POLYNOMIAL_DEGREES)),
      from: z.optional(z.number()),
      to: z.optional(z.number()),
    }),
  ),
};
