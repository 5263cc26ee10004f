import * as z from 'zod/mini';
import { id, optionalList } from './values.ts';

export const figureCells = { cells: z.optional(z.record(id, z.string())) };
export const seriesCells = { ...figureCells };
export const projectColumns = { columns: optionalList(z.object({ id, name: z.string() })) };
