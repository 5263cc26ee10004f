import { InvalidArgumentError } from 'commander';
import type { ImagePoint } from '../core/geometry/points.ts';
import type { Series, Spread } from '../core/project/document.ts';
import type { ExportFormatName } from '../formats/export/formats.ts';

export interface ChartOptions {
  readonly page?: number;
  readonly plot?: number;
}

export interface OutputOptions {
  readonly snapX?: string;
  readonly snapY?: string;
  readonly format?: ExportFormatName;
  readonly wide?: boolean;
  readonly summary?: boolean;
  readonly errorBars?: Spread['meaning'];
  readonly n?: readonly number[];
  readonly doubtful?: boolean;
  readonly sureOnly?: boolean;
  readonly out?: string;
}

export interface DigitizeOptions extends Omit<ChartOptions, 'page'>, OutputOptions {
  readonly page?: number | 'all';
  readonly axes?: string;
  readonly kind?: Series['kind'];
  /** The waypoints of each series. */
  readonly at?: readonly (readonly ImagePoint[])[];
}

export interface PatientOptions extends ChartOptions, Pick<DigitizeOptions, 'axes' | 'at' | 'out'> {
  readonly format?: 'csv' | 'json';
  readonly atRisk?: string;
  readonly events?: readonly number[];
}

export function parseCount(text: string): number {
  if (!/^0*[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number, from 1.');
  return Number(text);
}

export const parseCounts = (text: string) => text.split(',').map((part) => parseCount(part.trim()));

export const parsePages = (text: string) => (text === 'all' ? text : parseCount(text));

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

export function collectWaypoints(text: string, earlier: DigitizeOptions['at'] = []): DigitizeOptions['at'] {
  const pairs = text
    .trim()
    .replace(/\s*,\s*/g, ',')
    .split(/\s+/);
  const points = pairs.map((pair) => {
    const numbers = pair.split(',').map((part) => (part ? Number(part) : NaN));
    if (numbers.length === 2 && numbers.every(Number.isFinite)) return { px: numbers[0], py: numbers[1] };
    throw new InvalidArgumentError('Give pixels as X,Y, with a space between points.');
  });
  return [...earlier, points];
}
