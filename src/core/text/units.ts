// Units as figures print them. Two convert only where they differ in SI prefixes or in units of time: nothing here
// knows a molar mass or a density, and nothing cancels, so mg/kg never becomes mmol/mol.
import { plainCharacters } from './parse-number.ts';

const PREFIXES = new Map(
  Object.entries({ G: 9, M: 6, k: 3, h: 2, d: -1, c: -2, m: -3, µ: -6, μ: -6, u: -6, n: -9, p: -12, f: -15 }),
);

/** The symbols that take a prefix, each with its other spellings. */
const SPELLINGS = ['g gm', 'mol mole moles', 'L l', 'Eq eq', 'Ω Ω ohm Ohm', 's sec'];
const SYMBOLS = new Map([
  ...'m V A W J N F S Hz Pa bar eV Gy Sv Bq Ci U IU cal'.split(' ').map((symbol) => [symbol, symbol] as const),
  ...SPELLINGS.flatMap((line) => line.split(' ').map((each, _, [symbol]) => [each, symbol] as const)),
]);

/** In seconds. A year has 365.25 days, and a month is a twelfth of it. */
const TIMES = [
  [/^sec(ond)?s?$/i, 1],
  [/^min(ute)?s?$/i, 60],
  [/^h$|^[Hh]([Rr]|our|OUR)[Ss]?$/, 3600],
  [/^d$|^[Dd](ay|AY)[Ss]?$/, 86_400],
  [/^(wk|week)s?$/i, 604_800],
  [/^(mo|months?)$/i, 2_629_800],
  [/^y$|^[Yy]([Rr]|ear|EAR)[Ss]?$/, 31_557_600],
] as const;

/** Units that take no prefix and convert to nothing. */
const PLAIN = /^(%|‰|°[CF]?|K|dB|ppm|ppb|rpm|ha|atm|psi|mmHg)$/;

/** A logarithm or a root does not scale with its unit. */
export const isTransformed = (text: string) => /(?<!\p{L})(log|ln|lg|sqrt|dB)(?!\p{L})|√/iu.test(text);

interface Term {
  readonly symbol: string;
  readonly size: number;
  readonly power: number;
  readonly isKnown: boolean;
}

/** A word that is no unit, as in "mg/g protein", stands for itself. */
function termsOf(word: string, power: number): Term[] {
  const known = (symbol: string, size: number, own = power) => ({ symbol, size, power: own, isKnown: true });
  const time = TIMES.find(([pattern]) => pattern.test(word));
  if (time) return [known('s', time[1])];
  const spelled = word.replace(/^mc(?=g)/, 'µ');
  for (const [exponent, rest] of [
    [0, spelled],
    [PREFIXES.get(spelled[0]), spelled.slice(1)],
  ] as const) {
    if (exponent === undefined) continue;
    if (rest === 'M') return [known('mol', 10 ** exponent), known('L', 1, -power)];
    const symbol = SYMBOLS.get(rest);
    if (symbol) return [known(symbol, 10 ** exponent)];
  }
  return [{ symbol: word, size: 1, power, isKnown: PLAIN.test(word) }];
}

/** Undefined where it has two readings, as "ng/mL·h" has. */
function parse(unit: string): Term[] | undefined {
  const terms: Term[] = [];
  for (const [k, part] of plainCharacters(unit)
    .split(/\/|\bper\b/)
    .entries()) {
    const words = part.split(/[\s·⋅∙*×.()]+/).filter(Boolean);
    const read = words.map((word) => {
      const [, stem = word, power = '1'] = /^(\p{L}+)\^?(-1|-?[2-4])$/u.exec(word) ?? [];
      return termsOf(stem, (k ? -1 : 1) * Number(power));
    });
    if (k && !/^\s*\(.*\)\s*$/.test(part) && read.slice(1).some(([{ isKnown }]) => isKnown)) return undefined;
    terms.push(...read.flat());
  }
  return terms;
}

const dimensionOf = (terms: readonly Term[]) =>
  terms
    .map(({ symbol, power }) => `${symbol}^${power}`)
    .sort()
    .join(' ');

const sizeOf = (terms: readonly Term[]) => terms.reduce((product, { size, power }) => product * size ** power, 1);

/** What a value in `from` is multiplied by to be in `to`: 1 for two spellings of one unit, and undefined for unlike units. */
export function factorBetween(from: string, to: string): number | undefined {
  if (from.trim() === to.trim()) return 1;
  const [a, b] = [from, to].map((unit) => (isTransformed(unit) ? undefined : parse(unit)));
  return a && b && dimensionOf(a) === dimensionOf(b) ? Number((sizeOf(a) / sizeOf(b)).toPrecision(15)) : undefined;
}

/** Whether all its words are units. */
export function isUnit(text: string): boolean {
  const terms = parse(text) ?? [];
  return terms.length > 0 && terms.every(({ isKnown }) => isKnown);
}
