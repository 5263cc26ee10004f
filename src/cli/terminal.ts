import type { Reporter } from '../node/report.ts';

/** On one line of a terminal, which the next replaces. Nothing goes to a pipe or a file. */
function showProgress(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.clearLine(0);
  stderr.write(text.replace(/\p{Cc}+/gu, ' ').slice(0, stderr.columns - 1));
}

/** On standard error. Names come from files, and must not steer the terminal. */
function say(line: string): void {
  showProgress('');
  process.stderr.write(`${line.replace(/\p{Cc}+/gu, ' ')}\n`);
}

export const TERMINAL: Reporter = { say, showProgress };
