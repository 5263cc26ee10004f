// One file, from its bytes to its figures. The command line and the library are both shells over this.
import { figureFromPaper } from '../core/project/create.ts';
import type { Figure } from '../core/project/document.ts';
import { letteredPanelsOf } from '../core/project/panels/lettered-panels.ts';
import { withFailure } from '../core/project/review/figure-doubts.ts';
import { quoted } from '../core/text/parsed.ts';
import { OutOfTime } from '../core/time-limit.ts';
import { FileError } from '../formats/file-error.ts';
import { plotsOf } from '../vision/digitize.ts';
import { sayCautions } from './cautions.ts';
import { digitized } from './digitize-chart.ts';
import { about, EXIT, exitCodeOf, Failure, NO_CHART, reasonOf } from './failure.ts';
import type { Digitized, DigitizedPage, Job } from './job.ts';
import { opened, withChartFile, type ChartFile, type OpenChart } from './open-chart.ts';
import { takesAllPages } from './options.ts';
import { say, showProgress } from './report.ts';
import { withSnapLists } from './snap-lists.ts';
import { withGivenSpread } from './spread.ts';
import { withSureOnly } from './sure-only.ts';

/** A job for a project hands each page to `takePage` as soon as it is done, and gives nothing itself. */
export async function digitizeFile(job: Job, takePage?: (page: DigitizedPage) => void): Promise<Digitized> {
  const { label, source, options, forProject } = job;
  const pages: DigitizedPage[] = [];
  const sayOfFile = (line: string) => say(`${label}: ${line}`);
  await about(label, () =>
    withChartFile(source, async (file) => {
      for await (const page of pagesOf(file, job)) {
        if (forProject) {
          page.unread.forEach(sayOfFile);
          takePage?.({ ...page, figures: page.figures.length ? withValues(page.figures, job) : [] });
        } else pages.push(page);
      }
    }),
  );
  const { figures, unread, leftOut } = joined(pages);
  if (forProject) return { figures, unread, leftOut };
  const sure = await about(label, () => {
    if (!figures.length) throw new Failure(EXIT.unsure, [NO_CHART, ...unread].join(' '));
    unread.forEach(sayOfFile);
    return withSureOnly({ name: source.name, sources: [source], figures }, options);
  });
  return { figures: withValues(sure.figures, job), unread, leftOut };
}

const joined = (parts: readonly Digitized[]): Digitized => ({
  figures: parts.flatMap(({ figures }) => figures),
  unread: parts.flatMap(({ unread }) => unread),
  leftOut: parts.flatMap(({ leftOut }) => leftOut),
});

function withValues(figures: readonly Figure[], { source, options }: Job): readonly Figure[] {
  showProgress('');
  const project = withGivenSpread(withSnapLists({ name: source.name, sources: [source], figures }, options), options);
  sayCautions(project);
  return project.figures;
}

async function* pagesOf(file: ChartFile, job: Job): AsyncGenerator<DigitizedPage> {
  const { label, source, options, forProject, isFromFolder } = job;
  const { pageCount } = file;
  // Given axes lie on the whole of a single page.
  const isPaper = async () => pageCount > 1 || (!job.axes && (await file.isPaperPage?.()));
  const wanted = options.page ?? (takesAllPages(options, isFromFolder) && (await isPaper()) ? 'all' : 1);
  if (wanted !== 'all') {
    if (forProject && !options.page && pageCount > 1)
      say(`${label}: Only the first of its ${pageCount} pages is read. --page all takes every chart in it.`);
    showProgress(`${label}: looking at the figure…`);
    const whole = await file.wholePage(wanted);
    const chart = await opened(whole, figureFromPaper(source, whole, []), options.timeLimit);
    yield { ...(await ofLoneFigure(chart, job)), page: wanted, after: 0, pageCount, isLast: true };
    return;
  }
  const siblings = [...(forProject?.figuresRead ?? [])];
  for (let page = (forProject?.pagesRead ?? 0) + 1; page <= pageCount; page++) {
    showProgress(`${source.name}: page ${page} of ${pageCount}…`);
    const parts: Digitized[] = [];
    try {
      for (const found of await file.figuresOn(page)) {
        const figure = figureFromPaper(source, found, siblings, job.isOneOfMany);
        siblings.push(figure);
        parts.push(await ofPaper(await opened(found, figure, options.timeLimit), job, pageCount));
      }
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      parts.push(leftOutFor(pageCount > 1 ? `Page ${page}: ${error.message}` : error.message));
    }
    yield { ...joined(parts), page, after: page - 1, pageCount, isLast: page === pageCount };
  }
}

const leftOutFor = (reason: string): Digitized => ({ figures: [], unread: [reason], leftOut: [{ text: reason }] });

async function ofLoneFigure(chart: OpenChart, { axes, options, forProject }: Job): Promise<Digitized> {
  try {
    const { figure, unread } = await digitized(chart, axes, options, forProject !== undefined);
    return { figures: [figure], unread, leftOut: [] };
  } catch (error) {
    if (!forProject) throw error;
    return keptBlank(chart.figure, error);
  }
}

async function ofPaper(open: OpenChart, job: Job, pageCount: number): Promise<Digitized> {
  const { chart, figure } = open;
  try {
    const plots = await plotsOf(chart);
    // It is a photograph or a diagram, and no fault. A picture that came by itself was meant as a chart.
    if (!job.axes && !plots.length && !(job.forProject && pageCount === 1)) {
      say(`${figure.name}: No axes were found, so it is taken for no chart.`);
      const text = `No axes were found in ${quoted(figure.name)} on page ${figure.page ?? 1}, so it is taken for no chart.`;
      return { ...joined([]), leftOut: [{ text, code: 'no-chart' }] };
    }
    const { figures, unread } = await ofLoneFigure(open, job);
    const panels = figures.flatMap((whole) => letteredPanelsOf(whole, plots));
    return { figures: panels, unread: unread.map((line) => `${figure.name}: ${line}`), leftOut: [] };
  } catch (error) {
    if (job.forProject) return keptBlank(figure, error, `${figure.name}: `);
    if (!(error instanceof Failure || error instanceof OutOfTime)) throw error;
    return leftOutFor(`${figure.name}: It is left out. ${error.message}`);
  }
}

/** For a person to read by hand. Wrong usage is no fault of the figure, and must not count it as done. */
function keptBlank(figure: Figure, error: unknown, prefix = ''): Digitized {
  if (exitCodeOf(error) === EXIT.usage) throw error;
  return { figures: [withFailure(figure, reasonOf(error))], unread: [prefix + reasonOf(error)], leftOut: [] };
}
