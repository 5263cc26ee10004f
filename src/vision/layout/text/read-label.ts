// Reads a tick's label. The model drops minus signs and points, and reads 10² as 102, so those are found by shape.
import { median } from 'd3-array';
import { heightOf, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { blobsOf } from '../../image/blobs.ts';
import { partOf } from './cutout.ts';
import type { Grey } from './grey.ts';
import { readLine, type TextReader, type Text } from './read-line.ts';

export interface Label extends Text {
  /** The same ink read as a number, such as "-2.5" or "2×10^-3". Empty where it plainly is none. */
  readonly digits: string;
  readonly digitsConfidence: number;
}

/** Of the ink's strength: strokes stay whole at the first, and glyphs come apart at the second. */
const [FAINT, STRONG] = [80, 130];

function blobsIn({ width, dark }: Grey, level: number): Box[] {
  return blobsOf(
    dark.map((value) => Number(value > level)),
    width,
  ).sort((a, b) => a.left - b.left);
}

export async function readLabel(cutout: Grey, textReader: TextReader): Promise<Label> {
  const split = exponentStart(cutout);
  if (split === undefined) return readSigned(cutout, textReader);
  const [base, exponent] = [
    await readSigned(inkBetween(cutout, 0, split), textReader),
    await readSigned(inkBetween(cutout, split, cutout.width), textReader, false),
  ];
  const isPower = /^-?\d{1,3}(\.\d+)?$/.test(exponent.digits) && exponent.digitsConfidence > 0.1 * exponent.confidence;
  if (!isPower) {
    // Degrees, an apostrophe, or a unit's exponent: no digit may run on into the number.
    const whole = await readLine(cutout, textReader);
    const isDegrees = /^[°oO0]?$/.test(exponent.text) && !/10$/.test(base.digits);
    return { ...whole.free, digits: isDegrees ? base.digits : '', digitsConfidence: base.digitsConfidence };
  }
  return {
    text: `${base.text}^${exponent.digits}`,
    confidence: Math.min(base.confidence, exponent.digitsConfidence),
    digits: base.digits && `${base.digits}^${exponent.digits}`,
    digitsConfidence: Math.min(base.digitsConfidence, exponent.digitsConfidence),
  };
}

function inkBetween(cutout: Grey, from: number, to: number): Grey {
  const dark = cutout.dark.map((value, i) => (i % cutout.width >= from && i % cutout.width < to ? value : 0));
  const blobs = blobsIn({ ...cutout, dark }, FAINT);
  return blobs.length ? partOf({ ...cutout, dark }, unionOf(blobs)) : cutout;
}

/** The column from which all ink stands clear of the baseline, if it also reaches higher than the ink before it. */
function exponentStart({ width, height, dark }: Grey): number | undefined {
  const columns = Array.from({ length: width }, (_, x) => {
    const values = Array.from({ length: height }, (_, y) => dark[y * width + x]);
    const isInk = (value: number) => value > (FAINT + STRONG) / 2;
    return {
      top: values.findIndex(isInk),
      bottom: values.findLastIndex(isInk) + 1,
      mass: values.reduce((a, b) => a + b),
    };
  });
  const baseline = Math.max(...columns.map(({ bottom }) => bottom));
  const lastStanding = columns.findLastIndex(({ bottom }) => bottom > baseline - 0.22 * (height - 2));
  // The round side of a 0 also stands clear of the baseline, so the cut is at the faintest column after it.
  const near = columns.slice(lastStanding + 1, lastStanding + 2 + Math.ceil(0.3 * height));
  const split = lastStanding + 1 + near.reduce((best, { mass }, k) => (mass < near[best].mass - 20 ? k : best), 0);
  const [before, after] = [columns.slice(0, split), columns.slice(split)].map((part) =>
    part.filter(({ top }) => top >= 0),
  );
  const [baseTop, top] = [before, after].map((part) => Math.min(...part.map(({ top }) => top)));
  const size = baseline - baseTop;
  const tall = Math.max(...after.map(({ bottom }) => bottom)) - top;
  return before.length > 0.4 * size && top <= baseTop + 0.05 * size && tall >= Math.max(3, 0.4 * size)
    ? split
    : undefined;
}

/** An exponent is too small for a point in it to be told from a broken stroke. */
async function readSigned(cutout: Grey, textReader: TextReader, seeksPoints = true): Promise<Label> {
  const minusEnd = leadingMinusEnd(cutout);
  const rest = minusEnd ? inkBetween(cutout, minusEnd, cutout.width) : cutout;
  const { free, numeric } = await readLine(rest, textReader);
  const sign = minusEnd ? '-' : '';
  const lookalike = free.text.replace(/[OoD]/g, '0').replace(/[Il|]/g, '1').replace(/[·•‧]/g, '.');
  const [digits, digitsConfidence] = /^[\d.,+\- ]+$/.test(lookalike)
    ? [lookalike, Math.max(free.confidence, numeric.confidence)]
    : [numeric.text, numeric.confidence];
  const joined = digits.replace(/\s/g, '');
  const bare = /^\d+(\.\d+)+$/.test(joined) && hasTail(rest) ? joined.replaceAll('.', ',') : joined;
  const pointed = seeksPoints ? withPoints(bare, blobsIn(rest, STRONG), blobsIn(rest, FAINT)) : bare;
  return { text: sign + free.text, confidence: free.confidence, digits: pointed && sign + pointed, digitsConfidence };
}

/** Whether a narrow piece of ink hangs below the baseline: the model often takes a comma for a point. */
function hasTail({ width, height, dark }: Grey): boolean {
  const inked = Array.from({ length: height }, (_, y) =>
    dark.subarray(y * width, (y + 1) * width).reduce((sum, value) => sum + value / 255, 0),
  );
  const baseline = inked.findLastIndex((ink) => ink > 0.3 * Math.max(...inked));
  const tail = dark.subarray((baseline + 1 + Math.floor(0.045 * height)) * width);
  return (
    tail.some((value) => value > (FAINT + STRONG) / 2) &&
    tail.filter((value) => value > FAINT).length < 0.05 * height ** 2 + 4
  );
}

/** Where a flat stroke at mid-height, before all other ink, ends. 0 without one. */
function leadingMinusEnd({ width, height, dark }: Grey): number {
  const size = height - 2;
  const rowsAt = (x: number) =>
    Array.from({ length: height }, (_, y) => y).filter((y) => dark[y * width + x] > 0.75 * FAINT);
  let x = 0;
  while (x < width && !rowsAt(x).length) x++;
  const [start, [row]] = [x, rowsAt(x)];
  const isOnStroke = (y: number) => y >= row - 1 && y <= row + Math.max(2, 0.22 * size);
  while (x < width && rowsAt(x).length && rowsAt(x).every(isOnStroke)) x++;
  const isApart = x < width && !rowsAt(x).length;
  const isMinus =
    x - start >= Math.max(2, (isApart ? 0.24 : 0.5) * size) && row - 1 > 0.25 * size && row - 1 < 0.78 * size;
  return isMinus && x < width - 3 ? x : 0;
}

/** Puts back a point that the model has missed. Gives nothing where one is seen but cannot be placed. */
function withPoints(digits: string, strong: readonly Box[], faint: readonly Box[]): string {
  if (!/^\d+$/.test(digits.replace(/(?<=\d)-(?=\d$)/, ''))) return digits;
  for (const blobs of [faint, strong]) {
    const size = Math.max(...blobs.map(heightOf));
    const tall = blobs.filter((blob) => heightOf(blob) > 0.6 * size);
    const baseline = median(tall, ({ bottom }) => bottom) ?? 0;
    const points = blobs.filter(
      (blob) =>
        heightOf(blob) <= 0.42 * size &&
        widthOf(blob) <= Math.min(0.36 * size + 1, 1.5 * heightOf(blob) + 1) &&
        widthOf(blob) * heightOf(blob) >= 0.006 * size * size &&
        blob.bottom > baseline - 0.6 * size &&
        blob.left < tall[tall.length - 1].left &&
        !tall.some(
          ({ left, right }) => (blob.left + blob.right) / 2 > left + 0.5 && (blob.left + blob.right) / 2 < right - 0.5,
        ),
    );
    if (!points.length) continue;
    const plain = digits.replace('-', '');
    if (points.length > 1 || tall.length !== plain.length) return '';
    const before = tall.filter(({ left }) => left < points[0].left).length;
    return `${plain.slice(0, before)}${points[0].bottom > baseline + 0.12 * size + 0.5 ? ',' : '.'}${plain.slice(before)}`;
  }
  return digits;
}
