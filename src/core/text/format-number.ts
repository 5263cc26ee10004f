/** `pixel` keeps a tenth of a pixel, `full` every digit, and a number that many significant digits. */
export type Digits = 'pixel' | 'full' | number;

/** The shortest text that reads back as the value. Empty for a value that is not finite. */
export const formatExact = (value: number) => (Number.isFinite(value) ? String(value) : '');

/** As exact, but 1e12 for a number with too many zeros to count. */
export const formatShortest = (value: number) =>
  /0{6}$/.test(String(value)) ? value.toExponential().replace('e+', 'e') : formatExact(value);

export const formatSignificant = (value: number, digits: number) => formatExact(Number(value.toPrecision(digits)));

/** 0.3 for 0.1 + 0.2. Beside a `size`, such as the step of a sequence, what is left of a cancelled sum is 0. */
export const withoutFloatError = (value: number, size = 0) =>
  Math.abs(value) <= 1e-9 * size ? 0 : Number(value.toPrecision(13));

/** Rounds to the largest power of ten that is no more than a tenth of `pixelSize`. */
export function formatToPixel(value: number, pixelSize: number): string {
  const lastDigit = Math.floor(Math.log10(pixelSize / 10) + 1e-9);
  if (!Number.isFinite(lastDigit) || !Number.isFinite(value)) return formatExact(value);
  if (Math.abs(value) < 10 ** lastDigit / 2) return (0).toFixed(lastDigit < -8 ? 0 : Math.max(0, -lastDigit));
  const firstDigit = Math.floor(Math.log10(Math.abs(value)));
  if (firstDigit < -5 || firstDigit > 14) {
    if (firstDigit < lastDigit) return `${Math.sign(value)}e${lastDigit}`;
    return value.toExponential(Math.min(firstDigit - lastDigit, 16));
  }
  if (lastDigit <= 0) return value.toFixed(Math.min(-lastDigit, 20));
  return String(Math.round(value / 10 ** lastDigit) * 10 ** lastDigit);
}

export function formatMeasured(value: number, pixelSize: number, digits: Digits = 'pixel'): string {
  if (digits === 'pixel') return formatToPixel(value, pixelSize);
  return digits === 'full' ? formatExact(value) : formatSignificant(value, digits);
}

/** A round value, short enough for a tick label. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  const text = size >= 1e6 || (size > 0 && size < 1e-3) ? value.toExponential().replace('e+', 'e') : String(value);
  return text.replace(/^-/, '−');
}

/** "1 point", "2 points". */
export const counted = (count: number, noun: string, plural = `${noun}s`) =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
