// What the labels of one axis could mean. They are taken together, since "1,000" alone has two meanings.
import { greatest } from 'd3-array';
import { parseDate } from '../../../core/text/parse-date.ts';
import { withCarets } from '../text/alphabet.ts';
import type { Reading } from '../text/decode.ts';

/** All that one label may say, the likeliest first. */
export type Label = readonly Reading[];

export interface Value extends Reading {
  readonly value: number;
}

export interface Meaning {
  readonly kind: 'number' | 'date';
  /** For each label, the likeliest first. Empty where it has none. */
  readonly values: readonly (readonly Value[])[];
  /** What most labels carry, such as %, $ or mm. */
  readonly unit?: string;
}

const SUFFIXES: Partial<Record<string, number>> = { k: 3, K: 3, M: 6, B: 9, G: 9 };
const GROUPED = /^-?[1-9]\d{0,2}([.,]\d{3})+$/;
/** What a reading is worth where a letter is taken for a digit, or an exponent was read as if on the line. */
const [LOOKALIKE, LOST_EXPONENT] = [0.3, 0.05];
/** A year of two digits from this one on is of the 1900s. */
const FIRST_OLD_YEAR = 50;

/** The likeliest first. */
export function meaningsOf(labels: readonly Label[]): Meaning[] {
  const unit = unitOf(labels.map(([{ text }]) => text));
  const tidied = (text: string) =>
    withCarets(unit ? text.replace(unit, '') : text)
      .replace(/\s|[%°]$/g, '')
      .replace(/·(?!10\^)/, '.');
  const bare = withSlips(labels.map((label) => label.map((each) => ({ ...each, text: tidied(each.text) }))));
  const texts = bare.map(([{ text }]) => text);
  const grouped = texts.filter((text) => GROUPED.test(text));
  const decimals = texts.filter((text) => /^-?\d*[.,]\d+$/.test(text) && !GROUPED.test(text));
  // With three decimals, zero would be written 0.000.
  const looksGrouped =
    3 * decimals.length < grouped.length &&
    (texts.includes('0') || 4 * grouped.filter((text) => text.includes(',')).length > grouped.length);
  const numbers = (valueOf: (text: string) => number | undefined): Meaning => ({
    kind: 'number',
    unit,
    values: valuesOf(bare, valueOf),
  });
  // Only years are written 05 or '98.
  const areYears = texts.every((text) => /^'?\d\d$/.test(text)) && texts.some((text) => /^('|0[1-9])/.test(text));
  const wraps = texts.some((text, k) => k > 0 && /^'?0\d$/.test(text) && /^'?[5-9]\d$/.test(texts[k - 1]));
  // Among months, a year stands for its first day.
  const hasDates = labels.some(([{ text }]) => dateIn(text) !== undefined);
  return [
    ...(wraps || (areYears && texts.some((text) => text.startsWith("'"))) ? [numbers(yearIn)] : []),
    numbers((text) => numberIn(areYears ? text.replace(/^0/, '') : text, looksGrouped)),
    ...(grouped.length ? [numbers((text) => numberIn(text, !looksGrouped))] : []),
    {
      kind: 'date',
      values: valuesOf(labels, (text) => (hasDates && /^\d{4}$/.test(text) ? parseDate(text).value : dateIn(text))),
    },
  ];
}

function valuesOf(labels: readonly Label[], valueOf: (text: string) => number | undefined): Value[][] {
  return labels.map((label) => {
    const values = new Map<number, Value>();
    for (const { text, likelihood } of label) {
      const value = valueOf(text);
      const known = value === undefined ? undefined : values.get(value);
      if (value !== undefined)
        values.set(value, { text: known?.text ?? text, value, likelihood: likelihood + (known?.likelihood ?? 0) });
    }
    return [...values.values()].sort((a, b) => b.likelihood - a.likelihood);
  });
}

function unitOf(texts: readonly string[]): string | undefined {
  const units = texts.flatMap(
    (text) => /^-?([$€£])|^[-+]?[\d.,]+ ?([%°\p{L}×][\p{L}/²³]{0,5})$/u.exec(text)?.slice(1).join('') ?? [],
  );
  const countOf = (unit: string) => units.filter((each) => each === unit).length;
  const unit = greatest(units, countOf);
  return unit && !SUFFIXES[unit] && !/^[OoIl]+$/.test(unit) && 2 * countOf(unit) > texts.length ? unit : undefined;
}

/** With the readings that the reader cannot tell from its own without knowing that they are numbers. */
function withSlips(labels: readonly Label[]): Label[] {
  const arePowers = labels.some(([{ text }]) => text.includes('10^'));
  return labels.map((label) =>
    label.flatMap((reading) => {
      const digits = reading.text.replace(/[Oo]/g, '0').replace(/[Il|]/g, '1');
      const power = arePowers ? digits.replace(/^10(-?\d\d?)$/, '10^$1') : digits;
      const slip = (text: string, worth: number) => ({ text, likelihood: worth * reading.likelihood });
      return [
        reading,
        ...(digits === reading.text ? [] : [slip(digits, LOOKALIKE)]),
        ...(power === digits ? [] : [slip(power, LOST_EXPONENT)]),
      ];
    }),
  );
}

const fullYear = (digits: string) => Number(digits) + (Number(digits) < FIRST_OLD_YEAR ? 2000 : 1900);

const yearIn = (text: string) =>
  /^'?\d\d$/.test(text) ? fullYear(text.slice(-2)) : /^\d{4}$/.test(text) ? Number(text) : undefined;

/** Jan-21 and Jan '21 are months. "Jan 21" is as likely a day, without its year. */
function dateIn(text: string): number | undefined {
  if (!/\d[-/:. ]\w|[a-z]{3}/i.test(text) || /^-?\d+[.,]\d+$/.test(text)) return undefined;
  const tidied = text
    .replace(/ ?([-/:]) ?/g, '$1')
    .replace(/^(\d{4}-\d\d-\d\d)(?=\d\d:)/, '$1 ')
    .replace(/(?<=[a-z]{3}|Q\d)(?:-| ?')(\d\d)$/i, (_, year: string) => ` ${fullYear(year)}`);
  return parseDate(tidied).value;
}

export function numberIn(text: string, hasThousands = false): number | undefined {
  const power = /^(?:([+-]?[\d.,]+)[x×·*]|([+-])|[x×])?10\^([+-]?[\d.]+)$/.exec(text);
  if (power) {
    const factor = power.at(1)?.replace(',', '.') ?? `${power.at(2) ?? ''}1`;
    return finite(power[3].includes('.') ? Number(factor) * 10 ** Number(power[3]) : Number(`${factor}e${power[3]}`));
  }
  const other = /^([2-9]|e)\^(-?\d+)$/.exec(text);
  if (other) return (other[1] === 'e' ? Math.E : Number(other[1])) ** Number(other[2]);
  const suffix = SUFFIXES[text.slice(-1)];
  const bare = suffix ? text.slice(0, -1) : text;
  const plain =
    hasThousands && GROUPED.test(bare)
      ? bare.replace(/[.,]/g, '')
      : bare.replace(/,(?=\d{3}[.,])/g, '').replace(',', '.');
  // A leading zero is the sign of a point that was missed.
  if (!/^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/.test(plain)) return undefined;
  return finite(Number(suffix ? `${plain}e${suffix}` : plain));
}

/** Adding 0 turns -0 into 0. */
const finite = (value: number) => (Number.isFinite(value) ? value + 0 : undefined);
