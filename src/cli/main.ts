#!/usr/bin/env node
// The command line. docs/command-line.md is its manual.
import { fileURLToPath } from 'node:url';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { CENTRES, MEANINGS, SERIES_KINDS, SIDES } from '../core/project/document.ts';
import { USUAL_TIME_LIMIT } from '../core/time-limit.ts';
import { causeOf, EXIT, exitCodeOf } from '../node/failure.ts';
import { reportingTo } from '../node/report.ts';
import { tuneForShortRuns } from '../node/short-run.ts';
import type { CompareOptions } from './compare.ts';
import {
  collect,
  collectWaypoints,
  FORMAT_NAMES,
  parseCount,
  parseCounts,
  parsePages,
  parsePercent,
  parsePort,
  parseSeconds,
} from './options.ts';
import type { ChartOptions, DigitizeOptions, OutputOptions, PatientOptions } from './options.ts';
import { TERMINAL } from './terminal.ts';

const program = new Command('plotsnap')
  .description('Gets the numbers out of a chart. Without a command, it serves the app on this machine.')
  .version(manifest.version)
  .option('--port <n>', 'the port to serve on; 0 takes any free one', parsePort)
  .enablePositionalOptions()
  .showHelpAfterError('Run “plotsnap --help” for the usage.')
  .exitOverride()
  .action(async ({ port }: { port?: number }) => {
    const { serve } = await import('./serve.ts');
    await serve(fileURLToPath(new URL('../app', import.meta.url)), port);
  });

const PAGE_OPTION = ['--page <n>', 'the page of a PDF or TIFF, from 1'] as const;
const AXES_OPTION = [
  '--axes <file>',
  'an axes JSON file, or "pixels"; without it the axes are read from the figure',
] as const;
const PLOT_OPTION = ['--plot <n>', 'one of several plots on the page, from 1, in reading order'] as const;

const withOutputOptions = (command: Command) =>
  command
    .option('--snap-x <list>', 'the X values wanted, such as "1, 2, 5" or "0..24 step 2", or "auto"')
    .option('--snap-y <list>', 'the Y values at which to read curves, such as "50"')
    .addOption(new Option('--format <name>', 'csv, unless --out names another').choices(FORMAT_NAMES))
    .option('--wide', 'one shared X column, and a column for each series')
    .addOption(
      new Option('--summary', 'figure, panel, group, x, mean, sd and n, for a meta-analysis').conflicts('wide'),
    )
    .addOption(
      new Option('--error-bars <meaning>', 'what the error bars show, whatever the figure says').choices(MEANINGS),
    )
    .addOption(new Option('--centre <kind>', 'what the points with error bars are').choices(CENTRES))
    .addOption(new Option('--error-side <side>', 'the only side that has error bars').choices(SIDES))
    .option(
      '--n <sizes>',
      'how many were measured: one number, or one for each series or point, as "24,22"',
      parseCounts,
    )
    .option(
      '--control <name>',
      'the series or category that --format metafor compares the others with; repeatable',
      collect,
    )
    .option(
      '--x-unit <unit>',
      'in a tidy table, a summary or a preset, convert each x that can be to this unit',
      collect,
    )
    .option('--y-unit <unit>', 'the same for y, with its error bars and SD', collect)
    .option('--doubtful', 'a column that flags the points that were bridged or guessed')
    .option('--sure-only', 'leave out the series that are not sure')
    .option('--out <path>', 'a file, a .plotsnap project to check in the app, or a folder for one file per input');

withOutputOptions(program.command('export'))
  .description('write the table of a Plotsnap, WebPlotDigitizer or Engauge project')
  .argument('<project>', 'a .plotsnap, .tar, .json or .dig file')
  .action(async (path: string, options: OutputOptions) => (await import('./export.ts')).exportProject(path, options));

program
  .command('calibrate')
  .description('print the axes of a chart, as JSON')
  .argument('<file>', 'an image, a PDF or an SVG')
  .option(...PAGE_OPTION, parseCount)
  .option(...PLOT_OPTION, parseCount)
  .action(async (path: string, options: ChartOptions) => (await import('./calibrate.ts')).calibrate(path, options));

withOutputOptions(program.command('digitize'))
  .description('write the series of one or more charts')
  .argument('<files...>', 'images, PDFs, SVGs, or folders of them')
  .option('--manifest <file>', 'a JSON file with the status and the doubts of each input')
  .option('--page <n>', 'the page of a PDF or TIFF, from 1, or "all" for every chart in it', parsePages)
  .option(...PLOT_OPTION, parseCount)
  .option(...AXES_OPTION)
  .addOption(new Option('--kind <kind>', 'the kind of series to look for').choices(SERIES_KINDS))
  .option('--at <points>', 'one series: "X,Y" on it, or "X,Y X,Y…" along a curve, in pixels', collectWaypoints)
  .option('--second-x', 'also give each X on the scale along the top, such as °C above 1000/T')
  .option('--time-limit <seconds>', `of processor time for each figure; ${USUAL_TIME_LIMIT} unless given`, parseSeconds)
  .action(async (paths: string[], options: DigitizeOptions) =>
    (await import('./digitize.ts')).digitize(paths, options),
  );

program
  .command('patients')
  .description('write one row for each patient behind the survival curves of a chart')
  .argument('<file>', 'an image, a PDF or an SVG')
  .option(...PAGE_OPTION, parseCount)
  .option(...PLOT_OPTION, parseCount)
  .option(...AXES_OPTION)
  .option('--at <points>', 'one arm: "X,Y" on it, or "X,Y X,Y…" along it, in pixels', collectWaypoints)
  .option('--at-risk <file>', 'the numbers at risk; without it they are read from the figure')
  .option('--events <totals>', 'the events of each arm in all, in the order of the table, as "92,75"', parseCounts)
  .addOption(new Option('--format <name>', 'csv, unless --out names another').choices(['csv', 'json']))
  .option('--out <path>', 'a file')
  .action(async (path: string, options: PatientOptions) => (await import('./patients.ts')).patients(path, options));

program
  .command('compare')
  .description('list the differences between two extractions of the same figures')
  .argument('<a>', 'a project')
  .argument('<b>', 'the second extraction')
  .addOption(new Option('--format <name>', 'text, unless given').choices(['text', 'json']))
  .option('--tolerance <percent>', 'of an axis, within which values agree; 1 unless given', parsePercent)
  .action(async (a: string, b: string, options: CompareOptions) =>
    (await import('./compare.ts')).compare(a, b, options),
  );

program
  .command('mcp')
  .description('serve an AI assistant on standard input and output, by the Model Context Protocol')
  .action(async () => (await import('./mcp/server.ts')).serveAssistant(manifest.version));

// Each write reports its own failure.
process.stdout.on('error', () => undefined);
tuneForShortRuns();

try {
  await reportingTo(TERMINAL, () => program.parseAsync());
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode ? EXIT.usage : EXIT.done;
  else {
    TERMINAL.say(causeOf(error));
    process.exitCode = exitCodeOf(error);
  }
}
