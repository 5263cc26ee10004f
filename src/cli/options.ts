import { InvalidArgumentError } from 'commander';
import type { DataSetOptions } from '../core/project/data-set/given-options.ts';
import { EXPORT_FORMATS, type ExportFormatName } from '../formats/export/formats.ts';
import type { SearchOptions, ValueOptions } from '../node/options.ts';

export const FORMAT_NAMES = [...(Object.keys(EXPORT_FORMATS) as ExportFormatName[]), 'png'] as const;

export interface ChartOptions {
  readonly page?: number;
  readonly plot?: number;
}

export interface OutputOptions extends ValueOptions, DataSetOptions {
  readonly format?: (typeof FORMAT_NAMES)[number];
  readonly wide?: boolean;
  readonly summary?: boolean;
  readonly doubtful?: boolean;
  readonly out?: string;
}

export interface DigitizeOptions extends SearchOptions, OutputOptions {
  readonly axes?: string;
  readonly manifest?: string;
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

export function parseSeconds(text: string): number {
  if (!/^\d*\.?\d+$/.test(text) || !Number(text)) throw new InvalidArgumentError('Give a number of seconds, above 0.');
  return Number(text);
}

export function parsePercent(text: string): number {
  if (!/^\d*\.?\d+%?$/.test(text) || !parseFloat(text))
    throw new InvalidArgumentError('Give a percentage above 0, such as 0.5.');
  return parseFloat(text);
}

export const parseCounts = (text: string) => text.split(',').map((part) => parseCount(part.trim()));

export const parsePages = (text: string) => (text === 'all' ? text : parseCount(text));

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

export const collect = (text: string, earlier: readonly string[] = []) => [...earlier, text];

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
