// Tells Plotsnap's own exports by how they start.
import { decodeText } from '../decode-text.ts';

const startOf = (bytes: Uint8Array) => decodeText(bytes.subarray(0, 1024)).text;

export const isJsonExport = (bytes: Uint8Array) => /^\s*\{\s*"(axes|allAxes)"\s*:/.test(startOf(bytes));

export const isAxesFile = (bytes: Uint8Array) => /^\s*\{\s*"(kind|x|y)"\s*:\s*["{]/.test(startOf(bytes));

export const REPORT_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export function isReport(bytes: Uint8Array): boolean {
  const start = startOf(bytes);
  return start.startsWith('<!doctype html>') && start.includes(REPORT_POLICY);
}
