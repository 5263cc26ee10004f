import { cautionsOf } from '../core/project/cautions/cautions.ts';
import type { Project } from '../core/project/document.ts';
import { lacksOf } from '../core/project/cautions/missing-values.ts';
import { openDoubtsOf } from '../core/project/review/figure-doubts.ts';
import { tableOf } from '../core/project/table/table.ts';
import { say } from './report.ts';

/** What a stored project is known to lack. */
export function sayGaps({ failedFiles = [], figures }: Project): void {
  for (const { file, text } of failedFiles) say(file ? `${file}: ${text}` : text);
  for (const figure of figures) for (const { text } of openDoubtsOf(figure)) say(`${figure.name}: ${text}`);
}

/** What the app would show beside its Export button. */
export function sayCautions({ figures }: Project): void {
  for (const figure of figures) {
    for (const axes of figure.axes) {
      const table = tableOf(figure, axes);
      if (!table.series.some(({ vertices }) => vertices.length)) continue;
      const unset = table.calibration ? [] : ['The axes are not set, so its points have no values.'];
      const place = figure.axes.length > 1 ? `${figure.name}, ${axes.name}` : figure.name;
      for (const caution of [...unset, ...cautionsOf(table, figure), ...lacksOf(table)]) say(`${place}: ${caution}`);
    }
  }
}
