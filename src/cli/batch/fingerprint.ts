import { createHash } from 'node:crypto';

export const sha256Of = (content: Uint8Array | string) => createHash('sha256').update(content).digest('hex');

/** The same for the same data, in whatever order its fields were set, and after it has been stored and read again. */
export const fingerprintOf = (data: unknown) => sha256Of(JSON.stringify(data, inOrder)).slice(0, 16);

function inOrder(_: string, value: unknown): unknown {
  if (value instanceof Float64Array || value instanceof Map) return [...(value as Iterable<unknown>)];
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
