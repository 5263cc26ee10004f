import * as z from 'zod/mini';

export const id = z.string().check(z.regex(/^[\w-]{1,64}$/));
export const index = z.int().check(z.nonnegative());
export const pixel = { px: z.number(), py: z.number() };
export const optionalList = <Item extends z.ZodMiniType>(item: Item) => z.optional(z.readonly(z.array(item)));
