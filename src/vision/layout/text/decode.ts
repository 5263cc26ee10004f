// From the reader's likelihoods at each step to the likeliest texts: a prefix beam search, as for any CTC network.
import { CLASSES, textOf } from './alphabet.ts';

export interface Reading {
  readonly text: string;
  readonly likelihood: number;
}

/** Its likelihood is kept apart by whether its last step was blank, since only then can a character repeat. */
interface Prefix {
  readonly classes: readonly number[];
  afterBlank: number;
  afterCharacter: number;
}

const BEAM = 16;
const FAINTEST_CLASS = 2e-4;

const total = ({ afterBlank, afterCharacter }: Prefix) => afterBlank + afterCharacter;

/** The likeliest first. An empty text says that there is none to read. */
export function readingsOf(likelihoods: Float32Array): Reading[] {
  let beam: Prefix[] = [{ classes: [], afterBlank: 1, afterCharacter: 0 }];
  for (let start = 0; start < likelihoods.length; start += CLASSES.length) {
    beam = advanced(beam, likelihoods.subarray(start, start + CLASSES.length));
  }
  const texts = new Map<string, number>();
  for (const prefix of beam) {
    const text = textOf(prefix.classes);
    texts.set(text, (texts.get(text) ?? 0) + total(prefix));
  }
  return Array.from(texts, ([text, likelihood]) => ({ text, likelihood })).sort((a, b) => b.likelihood - a.likelihood);
}

function advanced(beam: readonly Prefix[], step: Float32Array): Prefix[] {
  const next = new Map<string, Prefix>();
  function prefixOf(classes: readonly number[]): Prefix {
    const key = String.fromCharCode(...classes);
    const prefix = next.get(key) ?? { classes, afterBlank: 0, afterCharacter: 0 };
    next.set(key, prefix);
    return prefix;
  }
  for (const prefix of beam) prefixOf(prefix.classes).afterBlank += total(prefix) * step[0];
  for (let index = 1; index < step.length; index++) {
    if (step[index] < FAINTEST_CLASS) continue;
    for (const prefix of beam) {
      const repeats = prefix.classes.at(-1) === index;
      if (repeats) prefixOf(prefix.classes).afterCharacter += prefix.afterCharacter * step[index];
      prefixOf([...prefix.classes, index]).afterCharacter +=
        (repeats ? prefix.afterBlank : total(prefix)) * step[index];
    }
  }
  return [...next.values()].sort((a, b) => total(b) - total(a)).slice(0, BEAM);
}
