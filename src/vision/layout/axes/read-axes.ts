// Reads a plot's axes. docs/automatic-axes.md describes the method and when it declines.
import type { AxisName } from '../../../core/project/document.ts';
import type { FoundAxes, FoundAxis } from '../../../core/project/found.ts';
import { formatExact, formatSignificant } from '../../../core/text/format-number.ts';
import { cutOut } from '../text/cutout.ts';
import { readLabel, type Label } from '../text/read-label.ts';
import { readPhrase, type Reader } from '../text/read-phrase.ts';
import { multiplierOf, titleOf } from './captions.ts';
import { judgeLabels, type Verdict } from './judge-labels.ts';
import type { LabelRow } from './label-row.ts';
import { pixelOn, type LabelledAxis, type Plot } from './plot.ts';

const MOST_LABELS = 60;
const SECOND_Y = 'This plot has a second Y axis, which is not read. Series drawn against it need their own.';

/** `plots` are all those of the page, whose labels are no captions of this one. */
export async function readAxes(reader: Reader, plot: Plot, plots: readonly Plot[]): Promise<FoundAxes> {
  const [x, y] = [await readAxis(reader, plot.x, plots), await readAxis(reader, plot.y, plots)];
  const found = { x, y, corners: plot.corners, remark: plot.hasSecondY ? SECOND_Y : undefined };
  const hasNoValues = x.scale === 'category' && y.scale === 'category';
  return hasNoValues ? { ...found, y: { ...y, doubt: 'Neither axis has numbers that could be read.' } } : found;
}

interface Attempt {
  readonly row: LabelRow;
  readonly verdict: Verdict;
  /** How many characters were read with confidence. */
  readonly legible: number;
}

/** Text that is upright mostly reads at once. Otherwise each way that it could run is tried. */
async function bestAttempt({ page, textReader }: Reader, axis: LabelledAxis): Promise<Attempt> {
  const attempts: Attempt[] = [];
  for (const row of axis.rows) {
    const words = row.labels.length > MOST_LABELS ? [] : row.labels.map(({ word }) => word);
    for (const direction of words.at(0)?.isTurned ? (['up', 'down'] as const) : (['right'] as const)) {
      const labels: Label[] = [];
      for (const word of words) labels.push(await readLabel(cutOut(page, word, direction), textReader));
      const verdict = judgeLabels(words.length ? row : { ...row, labels: [] }, labels);
      const legible = labels.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0);
      const attempt = { row, verdict, legible };
      // Pieces of labels, read the wrong way round, can make a scale by chance.
      const isFullest = attempts.every((earlier) => earlier.legible < legible);
      if (isFullest && !verdict.doubt && (verdict.scale !== 'category' || legible > 1.7 * labels.length))
        return attempt;
      attempts.push(attempt);
    }
  }
  return attempts.reduce((best, attempt) => (attempt.legible > best.legible ? attempt : best));
}

async function readAxis(reader: Reader, axis: LabelledAxis, plots: readonly Plot[]): Promise<FoundAxis> {
  const { row, verdict } = await bestAttempt(reader, axis);
  const { scale, unit } = verdict;
  const isNumeric = !verdict.doubt && (scale === 'linear' || scale === 'log');
  const multiplier =
    isNumeric || verdict.uneven ? await multiplierOf(reader, axis, row, plots) : { factor: 1, offset: 0 };
  const multiplied = (value: number | null) =>
    value === null || !multiplier ? null : Number(formatSignificant(value * multiplier.factor + multiplier.offset, 15));
  // Y is listed from the bottom up, as it is read.
  const inOrder = <Tick>(all: Tick[]) => (axis.name === 'y' && scale !== 'category' ? all.reverse() : all);
  const ticks = [];
  for (const [k, { at, text, value }] of verdict.ticks.entries()) {
    const scaled = multiplied(value);
    const word =
      scale === 'category' && reader.drawing && !row.labels[k].word.isTurned ? row.labels[k].word : undefined;
    const name = word ? await readPhrase(reader, word, 'right') : text;
    ticks.push({
      ...pixelOn(reader.page, axis, at),
      value: scaled,
      text: isNumeric ? formatExact(scaled ?? NaN) : name || text,
    });
  }
  if (!ticks.length)
    ticks.push(
      ...row.ticks
        .filter(({ isMajor }) => isMajor)
        .map(({ at }) => ({ ...pixelOn(reader.page, axis, at), text: '', value: null })),
    );
  const title = await titleOf(reader, axis, row, plots);
  const doubt = multiplier ? verdict.doubt : 'share a multiplier that could not be read';
  return {
    scale,
    title: unit && title && !/[([]/.test(title) && !title.includes(unit) ? `${title} (${unit})` : title,
    ticks: inOrder(ticks),
    doubt: doubt && sentence(axis.name, doubt),
    uneven: multiplier &&
      verdict.uneven && {
        ...verdict.uneven,
        ticks: inOrder(
          verdict.uneven.ticks.map(({ at, value }) => ({
            ...pixelOn(reader.page, axis, at),
            value: multiplied(value),
            text: formatExact(multiplied(value) ?? NaN),
          })),
        ),
      },
  };
}

const sentence = (name: AxisName, doubt: string) => `The ${name.toUpperCase()} labels ${doubt}.`;
