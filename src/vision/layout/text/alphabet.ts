// The reader's classes, as model/reader/alphabet.py lists them.
const ALPHANUMERIC = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ON_THE_LINE = `${ALPHANUMERIC} .,:;-+=<>≤≥±×·/()[]{}|%‰°'"*#&@$€£!?_~→∞√αβγδεζηθκλµνξπρστφχψωΓΔΘΛΠΣΦΨΩÅäöüéèáíóñçß`;
const OFF_THE_LINE = Array.from(`${ALPHANUMERIC}.,-+/()αβγµνπχ`);

/** The first is the blank: nothing new at this step. A raised character has ^ before it, and a lowered one _. */
export const CLASSES = [
  '',
  ...Array.from(ON_THE_LINE),
  ...['^', '_'].flatMap((level) => OFF_THE_LINE.map((character) => level + character)),
];

const SCRIPTS = '0123456789+-()';
const IN_UNICODE: Record<string, string> = { '^': '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾', _: '₀₁₂₃₄₅₆₇₈₉₊₋₍₎' };

/** In Unicode's own small characters where it has them for a whole run, as in m² and CO₂. Else as in C_max. */
export function scripted(run: string, level: '^' | '_'): string {
  const places = Array.from(run, (character) => SCRIPTS.indexOf(character));
  return places.includes(-1) ? level + run : places.map((place) => IN_UNICODE[level][place]).join('');
}

/** The micro sign is written as the Greek letter, as Unicode advises. */
export function textOf(classes: readonly number[]): string {
  const runs: { level: string; run: string }[] = [];
  for (const name of classes.map((index) => CLASSES[index])) {
    const [level, last] = [name.slice(0, -1), runs.at(-1)];
    if (last?.level === level) last.run += name.slice(-1);
    else runs.push({ level, run: name.slice(-1) });
  }
  return runs
    .map(({ level, run }) => (level === '^' || level === '_' ? scripted(run, level) : run))
    .join('')
    .replace(/ +/g, ' ')
    .replaceAll('\u00b5', '\u03bc')
    .trim();
}

/** 10⁻³ as 10^-3. */
export const withCarets = (text: string) =>
  text.replace(
    /[⁰¹²³⁴-⁻]+/g,
    (run) => `^${Array.from(run, (each) => SCRIPTS[IN_UNICODE['^'].indexOf(each)]).join('')}`,
  );
