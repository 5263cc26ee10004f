// What the labels of one axis could mean. They are taken together, since "1,000" alone has two meanings.
import { parseDate } from '../../../core/text/parse-date.ts';
import type { Label } from '../text/read-label.ts';

export interface Meaning {
  readonly kind: 'number' | 'date';
  /** For each label; undefined where it has none. */
  readonly values: readonly (number | undefined)[];
  /** A sign that every label carries, such as % or $. */
  readonly unit?: string;
}

const SUFFIXES: Partial<Record<string, number>> = { k: 3, K: 3, M: 6, B: 9, G: 9 };
const GROUPED = /^-?[1-9]\d{0,2}([.,]\d{3})+$/;

/** The likeliest first. */
export function meaningsOf(labels: readonly Label[]): Meaning[] {
  const texts = withPowers(labels.map(numberText));
  const signs = labels.map(({ text }) => /[%$€£°]/.exec(text)?.[0]).filter((sign) => sign !== undefined);
  const unit = 2 * signs.length > labels.length ? signs[0] : undefined;
  const numbers = (hasThousands: boolean): Meaning => ({
    kind: 'number',
    unit,
    values: texts.map((text) => numberIn(text, hasThousands)),
  });
  const grouped = texts.filter((text) => GROUPED.test(text));
  const decimals = texts.filter((text) => /^-?\d*[.,]\d+$/.test(text) && !GROUPED.test(text));
  // With three decimals, zero would be written 0.000.
  const looksGrouped =
    3 * decimals.length < grouped.length &&
    (texts.includes('0') || 4 * grouped.filter((text) => text.includes(',')).length > grouped.length);
  const dates = labels.map(({ text }) =>
    /\d[-/:. ]\w|[a-z]{3}/i.test(text) && !/^-?\d+[.,]\d+$/.test(text) ? dateIn(text) : undefined,
  );
  // Among months, a year stands for its first day.
  const withYears = dates.map(
    (date, k) =>
      date ?? (dates.some((other) => other !== undefined) && /^\d{4}$/.test(texts[k]) ? dateIn(texts[k]) : undefined),
  );
  return [
    numbers(looksGrouped),
    ...(grouped.length ? [numbers(!looksGrouped)] : []),
    { kind: 'date', values: withYears },
  ];
}

/** Where some labels are plainly powers of ten, "103" among them is one whose exponent was missed. */
function withPowers(texts: readonly string[]): readonly string[] {
  const arePowers = texts.some((text) => /^10[\^-]/.test(text)) && !texts.some((text) => /^(1|0\.1|1000)$/.test(text));
  return arePowers ? texts.map((text) => text.replace(/^10(-?\d\d?)$/, '10^$1')) : texts;
}

const dateIn = (text: string) =>
  parseDate(text.replace(/ ?([-/:]) ?/g, '$1').replace(/^(\d{4}-\d\d-\d\d)(?=\d\d:)/, '$1 ')).value;

/** The numeric reading, unless the label is plainly a word or carries a suffix that the reading lacks. */
function numberText({ text, confidence, digits, digitsConfidence }: Label): string {
  const affixed = /^(-?)[$€£]? ?(\d[\d.,]*) ?([kKMBG%°]?)$/.exec(text);
  if (affixed && /[^\d.,-]/.test(text) && confidence > digitsConfidence)
    return affixed.slice(1).join('').replace(/[%°]/, '');
  const isWord = /\p{L}{3}/u.test(text) && confidence > digitsConfidence;
  return isWord || digitsConfidence < 0.05 || (confidence > 0.9 && digitsConfidence < 0.3)
    ? ''
    : digits.replace(/[%-]$/, '');
}

export function numberIn(text: string, hasThousands = false): number | undefined {
  const power = /^(?:([+-]?[\d.,]+)[x×.]|([+-])|[x×])?10\^(-?[\d.]+)$/.exec(text);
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
