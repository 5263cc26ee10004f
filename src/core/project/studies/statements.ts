// The words by which a figure says what its points and its error bars are, and how many were measured.
import { CENTRES, MEANINGS, type Centre } from '../document.ts';

export interface Mention<Value> {
  /** Undefined where it is a range or a list. */
  readonly value?: Value;
  readonly index: number;
}

const MEANING_WORDS: Record<(typeof MEANINGS)[number], RegExp> = {
  sd: /(?<![\p{L}.])(?:S\.? ?D|s\.? ?d|STD|[Ss]td(?:\.? ?dev)?|[Ss]tandard deviations?)(?!\.? ?err|\p{L})/gu,
  se: /(?<![\p{L}.])(?:S\.?E\.?M?|s\.?e\.?m|s\.e|(?<=± ?)se|[Ss](?:tandard|td\.?) err(?:ors?)?)(?!\p{L})/gu,
  ci95: /95 ?% ?(?:C\.?[IL]|confidence)|CI ?95/gi,
  range:
    /(?<=(?:median|mean)s?(?: and| with|,)? [([]?|bars? (?:show|are|indicate|represent)s? (?:the )?)(?:range|min\w*\W+(?:to |and )?max)/gi,
  quartiles: /IQR|(?:inter-?)?quartiles?/gi,
};
/** "± 2 SE" is no SE, and the interval of a ratio in the text is none of the bars. */
const OTHER_SENSE =
  /(?:(?<![\d.=] ?)\b(?:[2-9]|1\.96|two|twice the) ?[×x*]? ?|(?:ratio|\b[HOR]R)\b[^a-z]{0,14}[\d.]+\W*)$/;

export const meaningsIn = (text: string) =>
  MEANINGS.flatMap((value) =>
    Array.from(text.matchAll(MEANING_WORDS[value]), ({ index }) => ({ value, index })).filter(
      ({ index }) => !OTHER_SENSE.test(text.slice(0, index)),
    ),
  );

const SIZE = /(?<!\p{L})[nN] ?= ?(\d{1,3}(?:,\d{3})+|\d+)(?!\d|[.,]\d)( ?(?:[–−-]|to|,|and|or) ?\d)?/gu;

export const sizesIn = (text: string): Mention<number>[] =>
  Array.from(text.matchAll(SIZE), ({ 1: digits, 2: more, index }) => ({
    value: more ? undefined : Number(digits.replaceAll(',', '')) || undefined,
    index,
  }));

/** Only those that compare two groups: a ratio that is measured in each subject has a mean and an SD like any value. */
const RATIO = String.raw`(?:hazard|odds|risk|rate|prevalence|geometric mean) ratios?|relative risks?|ratios? of (?:geometric )?means`;

/** "HR" is a heart rate too, so such letters count only before an interval, or alone. */
const CENTRE_WORDS: Record<Centre, readonly RegExp[]> = {
  mean: [/\b(?:means?|averages?)\b/gi],
  median: [/\bmedians?\b/gi],
  'geometric-mean': [/\bgeo(?:metric|m?\.)? ?means?(?: (?:tit(?:re|er)|concentration)s?)?/gi, /\bGM[TC]s?\b/g],
  difference: [
    /\b(?:(?:mean|risk|treatment|group) differences?|differences? (?:in|of) means|effect sizes?|hedges\W{0,2}s? ?g|cohen\Ws d)\b/gi,
    new RegExp(String.raw`\b(?:log|ln)[ (-]*(?:${RATIO}|[HOR]R)\b`, 'gi'),
    /\b[SW]MD\b/g,
  ],
  ratio: [new RegExp(String.raw`\b(?:${RATIO})\b`, 'gi'), /\ba?(?:[HOR]R|IRR|GMR)s?(?=\W*95 ?%)|^a?OR$/g],
};

const JOINING = /^(?:[^\p{L}\d.]|\b(?:values?|and|with|plus|minus|or|the|their|its)\b)*$/iu;
const INTRODUCING =
  /\b(?:data|points?|values|results|symbols|markers|circles|dots|squares|lines|bars) (?:are|show|indicate|represent|denote)s? (?:(?:shown|given|presented|expressed) as )?(?:the )?$/i;

/**
 * A firm one stands right before what the bars show, as in "median (IQR)", or after "points are". Any other may be
 * part of a quantity's name, as in "mean arterial pressure".
 */
export function centresIn(text: string): (Required<Mention<Centre>> & { readonly isFirm: boolean })[] {
  const all = CENTRES.flatMap((value) =>
    CENTRE_WORDS[value].flatMap((words) =>
      Array.from(text.matchAll(words), ({ 0: { length }, index }) => ({ value, index, end: index + length })),
    ),
  );
  const meanings = meaningsIn(text);
  // "Mean difference" names no mean, nor does "standard error of the mean".
  return all
    .filter((own) => !all.some((other) => other !== own && other.index <= own.index && other.end >= own.end))
    .filter(({ index }) => !/errors? of (?:the )?$/i.test(text.slice(0, index)))
    .map(({ value, index, end }) => ({
      value,
      index,
      isFirm:
        INTRODUCING.test(text.slice(0, index)) ||
        meanings.some((meaning) => meaning.index >= end && JOINING.test(text.slice(end, meaning.index))),
    }));
}

export const firmCentresIn = (text: string) => centresIn(text).filter(({ isFirm }) => isFirm);

/** What all the mentions say. Where they say two things, they have said nothing. */
export function agreedIn<Value>(mentions: readonly Mention<Value>[]): Value | undefined {
  const value = mentions.at(0)?.value;
  return mentions.every((other) => other.value === value) ? value : undefined;
}
