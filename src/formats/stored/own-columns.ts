import * as z from 'zod/mini';
import { optionalList } from './values.ts';

const names = optionalList(z.string());

export const figureCells = { cells: optionalList(z.object({ column: z.string(), text: z.string() })) };
export const seriesCells = { ...figureCells, isControl: z.optional(z.boolean()), controlLabel: z.optional(z.string()) };
export const projectColumns = {
  columns: names,
  dismissedColumns: names,
  units: z.optional(z.object({ x: names, y: names })),
};
