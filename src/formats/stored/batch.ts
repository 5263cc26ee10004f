import * as z from 'zod/mini';
import { id, index, optionalList } from './values.ts';

const batchFile = z.object({
  path: z.string(),
  sha256: z.string(),
  sourceId: id,
  options: z.string(),
  timeLimit: z.number(),
  pagesRead: index,
  pageCount: index,
  isFinished: z.boolean(),
  failure: z.optional(z.string()),
  figures: z.readonly(z.array(z.object({ id, fingerprint: z.string() }))),
});

export const projectBatch = { batch: optionalList(batchFile) };
