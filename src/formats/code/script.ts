// What NumPy, R and MATLAB share: the texts, one list for each column, then a function that interpolates.
import type { Interpolation, Listing, Straightening, Variable } from './listing.ts';

export interface Dialect {
  readonly opening?: string;
  readonly comment: string;
  readonly assignment: (name: string, value: string) => string;
  readonly text: (text: string) => string;
  readonly list: (variable: Variable) => string;
  readonly log: string;
  readonly exp: string;
  /** Element by element. */
  readonly divide: string;
  /** A date, or a list of them, as a number. */
  readonly dateAsNumber: (expression: string) => string;
  readonly interpolator: (parts: Formulas) => string;
}

/** Expressions on the scales on which lines are straight. */
interface Formulas {
  readonly x: string;
  readonly y: string;
  /** Of the argument `at`. */
  readonly at: string;
  readonly yFrom: (place: string) => string;
  readonly knots: Interpolation;
}

export function scriptOf({ texts, variables, interpolation, notes }: Listing, dialect: Dialect): string {
  const assigned = (each: Variable) => dialect.assignment(each.name, dialect.list(each));
  const knots = interpolation ? [interpolation.x, interpolation.y].filter((each) => !variables.includes(each)) : [];
  const paragraphs = [
    dialect.opening ? [dialect.opening] : [],
    Object.entries(texts).map(([name, text]) => dialect.assignment(name, dialect.text(text))),
    variables.map(assigned),
    [
      ...notes.map((note) => `${dialect.comment} ${note}`),
      ...knots.map(assigned),
      ...(interpolation ? [dialect.interpolator(formulasOf(interpolation, dialect))] : []),
    ],
  ];
  return paragraphs.flatMap((lines) => (lines.length ? `${lines.join('\n')}\n` : [])).join('\n');
}

function formulasOf(knots: Interpolation, { log, exp, divide, dateAsNumber }: Dialect): Formulas {
  type Formula = (expression: string) => string;
  // Each rises with its value, and comes with its inverse.
  const scales: Record<Straightening, readonly [Formula, Formula]> = {
    none: [(v) => v, (p) => p],
    log: [(v) => `${log}(${v})`, (p) => `${exp}(${p})`],
    negativeLog: [(v) => `-${log}(-${v})`, (p) => `-${exp}(-${p})`],
    reciprocal: [(v) => `-1 ${divide} ${v}`, (p) => `-1 ${divide} ${p}`],
    reciprocalCelsius: [(v) => `-1 ${divide} (${v} + 273.15)`, (p) => `-1 ${divide} ${p} - 273.15`],
  };
  const placeOfX = knots.x.kind === 'date' ? dateAsNumber : scales[knots.scales.x][0];
  const [placeOfY, yFrom] = scales[knots.scales.y];
  return { x: placeOfX(knots.x.name), y: placeOfY(knots.y.name), at: placeOfX('at'), yFrom, knots };
}

const LINE_LENGTH = 76;

/** In short lines, because a console cuts a long one that is pasted. `runOn` ends each line that goes on. */
export function wrapped(items: readonly string[], runOn = '', separator = ','): string {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last === undefined || last.length + item.length > LINE_LENGTH) lines.push(item);
    else lines[lines.length - 1] = `${last}${separator} ${item}`;
  }
  return lines.length > 1 ? `${runOn}\n    ${lines.join(`${separator}${runOn}\n    `)}${runOn}\n` : lines.join('');
}
