import * as z from 'zod/mini';
import { FIGURE_DOUBT_CODES, REVIEWED_STATUSES } from '../../core/project/review/parts.ts';
import { optionalList, pixel } from './values.ts';

const figureDoubt = z.object({ code: z.enum(FIGURE_DOUBT_CODES), text: z.string(), at: z.optional(z.object(pixel)) });

export const seriesReview = { status: z.optional(z.enum(REVIEWED_STATUSES)) };
export const figureReview = { doubts: optionalList(figureDoubt) };
export const projectReview = { failedFiles: optionalList(z.object({ file: z.string(), text: z.string() })) };
