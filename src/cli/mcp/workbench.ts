// The charts that an assistant has opened, and what has been taken from each. It lasts as long as the server.
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { figureFromPaper } from '../../core/project/create.ts';
import type { Figure, Project, Source } from '../../core/project/document.ts';
import { counted } from '../../core/text/format-number.ts';
import type { TimeCheck } from '../../core/time-limit.ts';
import { FileError } from '../../formats/file-error.ts';
import { about, usageFailure } from '../../node/failure.ts';
import { fromNow, withChartFile, type ChartFile, type PageChart } from '../../node/open-chart.ts';
import { say } from '../../node/report.ts';
import type { Chart } from '../../vision/digitize.ts';
import { stampOf } from '../files.ts';
import { openSource } from '../inputs.ts';

/** Each holds the pixels and the maps of its figure, which take tens of megabytes. */
const MOST_ANALYSED = 4;

export interface Address {
  readonly file: string;
  readonly page?: number;
  /** Of those on the page, from 1. 0 is the whole page. */
  readonly figure?: number;
}

export interface Work {
  readonly path: string;
  readonly stamp?: string;
  readonly source: Source;
  figure: Figure;
  /** Whether all its series have been looked for. */
  isSearched: boolean;
  /** Of every series that it has had, so that a series keeps its number. */
  readonly seriesIds: string[];
}

export interface OpenWork {
  readonly work: Work;
  readonly chart: Chart;
}

/** Standard input is the protocol's, and a pipe would never answer. */
export async function openFile(file: string): Promise<Source> {
  const found = await stat(file);
  if (!found.isFile()) throw new FileError(found.isDirectory() ? 'It is a folder.' : 'It is not a regular file.');
  return openSource(file);
}

export class Workbench {
  private readonly works = new Map<string, Work>();
  /** The one used longest ago comes first. */
  private readonly charts = new Map<Work, Chart>();
  private checkTime: TimeCheck = fromNow();

  /** Starts the time limit of a call. With `afresh`, the file is read again and what was taken from it is dropped. */
  open({ file, page = 1, figure = 1 }: Address, afresh = false): Promise<OpenWork> {
    return about(file, async () => {
      const [path, stamp] = [resolve(file), await stampOf(file)];
      const key = JSON.stringify([path, page, figure]);
      const earlier = this.works.get(key);
      const known = afresh ? undefined : earlier;
      if (known && known.stamp !== stamp)
        say(
          'The file has changed or gone since it was opened. This is the old picture; digitize with afresh reads it again.',
        );
      const analysed = known && this.charts.get(known);
      const open = analysed ? { work: known, chart: analysed } : await this.load({ path, stamp }, page, figure, known);
      if (earlier) this.charts.delete(earlier);
      this.works.set(key, open.work);
      this.charts.set(open.work, open.chart);
      for (const old of [...this.charts.keys()].slice(0, -MOST_ANALYSED)) this.charts.delete(old);
      this.checkTime = fromNow();
      return open;
    });
  }

  private async load(
    file: Pick<Work, 'path' | 'stamp'>,
    page: number,
    number: number,
    known?: Work,
  ): Promise<OpenWork> {
    const sibling = [...this.works.values()].find(({ path, stamp }) => path === file.path && stamp === file.stamp);
    const source = (known ?? sibling)?.source ?? (await openFile(file.path));
    return withChartFile(source, async (pages) => {
      const found = await figureOn(pages, page, number);
      const figure = figureFromPaper(source, found, [], true);
      const work = known ?? { ...file, source, figure, isSearched: false, seriesIds: [] };
      return { work, chart: await found.open(() => this.checkTime()) };
    });
  }

  /** Those that have been searched or given points, of one file or of all. */
  taken(file?: string): Work[] {
    const isTaken = ({ isSearched, figure }: Work) => isSearched || figure.series.some(({ points }) => points.size());
    return [...this.works.values()].filter(
      (work) => isTaken(work) && (file === undefined || work.path === resolve(file)),
    );
  }

  /** Of all that have been opened. */
  paths = () => [...this.works.values()].map(({ path }) => path);
}

async function figureOn(file: ChartFile, page: number, number: number): Promise<PageChart> {
  const all = number ? await file.figuresOn(page) : [];
  if (number > Math.max(1, all.length))
    throw usageFailure(`There is no figure ${number}: page ${page} has ${counted(all.length, 'figure')}.`);
  return all.at(number - 1) ?? file.wholePage(page);
}

export const projectOf = (works: readonly Work[], figures = works.map(({ figure }) => figure)): Project => ({
  name: figures[0].name,
  sources: [...new Set(works.map(({ source }) => source))],
  figures,
});
