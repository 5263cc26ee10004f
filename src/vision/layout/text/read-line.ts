// Reads one line of text with the PP-OCRv4 recogniser. The edge of the program loads and runs the model.
import { range } from 'd3-array';
import type { Grey } from './grey.ts';
import { darkAt } from './page.ts';

export interface Scores {
  /** For each step along the line, a likelihood for each class. */
  readonly likelihoods: Float32Array;
  /** The character of each class. The first class is "nothing new here". */
  readonly classes: readonly string[];
}

/** `planes` are red, green and blue, each STRIP_HEIGHT rows of `width`, from -1 for black to 1 for white. */
export type TextReader = (planes: Float32Array, width: number) => Promise<Scores>;

export const STRIP_HEIGHT = 48;

export const classesIn = (dictionary: string) => ['', ...dictionary.split(/\r?\n/).filter(Boolean), ' '];

export interface Text {
  readonly text: string;
  /** The likelihood of its least likely character. */
  readonly confidence: number;
}

interface Character {
  readonly character: string;
  readonly step: number;
  likelihood: number;
}

/** Of the text's height. The model often drops a space, so a gap this wide counts as one. */
const SPACE = 0.4;
const TEXT_HEIGHT = 32;
const SIDE_MARGIN = 12;
const WIDEST_STRIP = 1600;

/** The model also knows Chinese, whose strokes it would otherwise find in dashes and noise. */
const isAlphabetic = (character: string) => character < '\u2e80';
const isNumeric = (character: string) => /^[\d.,+\-eE%×x:/ ]?$/.test(character);

/** Two readings: the likeliest, and the likeliest that is made of what numbers are made of. */
export async function readLine(cutout: Grey, textReader: TextReader): Promise<{ free: Text; numeric: Text }> {
  const scale = Math.min(TEXT_HEIGHT / Math.max(1, cutout.height - 2), WIDEST_STRIP / cutout.width);
  const width = 8 * Math.ceil((cutout.width * scale + 2 * SIDE_MARGIN) / 8);
  const scores = await textReader(stripOf(cutout, scale, width), width);
  const steps = scores.likelihoods.length / scores.classes.length;
  const columnAt = (step: number) => cutout.width / 2 + (((step + 0.5) / steps - 0.5) * width) / scale;
  const areApart = (a: Character, b: Character) =>
    !/^[\d.,]{2}$| /.test(a.character + b.character) &&
    widestGap(cutout, columnAt(a.step), columnAt(b.step)) >= SPACE * (cutout.height - 2);
  return { free: decoded(scores, isAlphabetic, areApart), numeric: decoded(scores, isNumeric, () => false) };
}

/** The most bare columns in a row, between two places. */
function widestGap({ width, height, dark }: Grey, from: number, to: number): number {
  let [gap, widest] = [0, 0];
  for (let x = Math.max(0, Math.floor(from)); x < Math.min(width, to); x++) {
    gap = range(height).some((y) => dark[y * width + x] > 100) ? 0 : gap + 1;
    widest = Math.max(widest, gap);
  }
  return widest;
}

function stripOf(cutout: Grey, scale: number, width: number): Float32Array {
  const plane = new Float32Array(STRIP_HEIGHT * width);
  const [left, top] = [(width - cutout.width * scale) / 2, (STRIP_HEIGHT - cutout.height * scale) / 2];
  const samples = Math.ceil(1 / scale);
  for (let i = 0; i < plane.length; i++) {
    let ink = 0;
    for (let k = 0; k < samples ** 2; k++) {
      const x = ((i % width) + ((k % samples) + 0.5) / samples - left) / scale;
      const y = (Math.floor(i / width) + (Math.floor(k / samples) + 0.5) / samples - top) / scale;
      if (x > 0 && y > 0 && x < cutout.width && y < cutout.height) ink += darkAt(cutout, x, y);
    }
    plane[i] = 1 - ink / samples ** 2 / 127.5;
  }
  const planes = new Float32Array(3 * plane.length);
  for (const channel of [0, 1, 2]) planes.set(plane, channel * plane.length);
  return planes;
}

/** The likeliest allowed class at each step, with repeats and blanks dropped. */
function decoded(
  { likelihoods, classes }: Scores,
  isAllowed: (character: string) => boolean,
  areApart: (a: Character, b: Character) => boolean,
): Text {
  const allowed = [...classes.keys()].filter((index) => isAllowed(classes[index]));
  const read: Character[] = [];
  let [before, blanks] = [0, 1];
  for (let start = 0; start < likelihoods.length; start += classes.length) {
    const best = allowed.reduce((a, b) => (likelihoods[start + b] > likelihoods[start + a] ? b : a));
    const likelihood = likelihoods[start + best];
    if (!best) blanks = Math.min(blanks, 2 * likelihood);
    else if (best !== before) read.push({ character: classes[best], likelihood, step: start / classes.length });
    else read[read.length - 1].likelihood = Math.max(read[read.length - 1].likelihood, likelihood);
    before = best;
  }
  const likelihoodsRead = read.filter(({ character }) => character !== ' ').map(({ likelihood }) => likelihood);
  const text = read
    .map((each, k) => (k && areApart(read[k - 1], each) ? ' ' : '') + each.character)
    .join('')
    .trim();
  return { text, confidence: text ? Math.min(blanks, ...likelihoodsRead) : 0 };
}
