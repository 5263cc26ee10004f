import * as z from 'zod/mini';
import { optionalList, pixel } from './values.ts';

export const figureComparison = { differences: optionalList(z.object(pixel)) };
export const projectCredits = { extractedBy: z.optional(z.string()) };
