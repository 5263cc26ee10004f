// Other people's programs, for the tests that run what Plotsnap writes. Each is undefined where it is not installed.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const working = (commands, probe) => commands.find((each) => spawnSync(each, probe).status === 0);

/** Runs a script with the first of the commands that passes the `probe`, and gives what it printed. */
function runner(commands, probe, fileName, options = []) {
  const command = working(commands, probe);
  if (!command) return undefined;
  return (script) => {
    const cwd = mkdtempSync(join(tmpdir(), 'plotsnap-'));
    try {
      writeFileSync(join(cwd, fileName), script);
      return execFileSync(command, [...options, fileName], { cwd, encoding: 'utf8', stdio: 'pipe' });
    } finally {
      rmSync(cwd, { recursive: true });
    }
  };
}

export const findR = () => runner(['Rscript'], ['--version'], 'script.R', ['--vanilla']);

/** The system's Python need not be the first on the PATH. */
export const findNumpy = () => runner(['python3', '/usr/bin/python3'], ['-c', 'import numpy'], 'script.py');

export const findOctave = () => runner(['octave-cli'], ['--version'], 'script.m', ['--quiet', '--norc']);

export const findPgfplots = () =>
  working(['kpsewhich'], ['pgfplots.sty']) &&
  runner(['pdflatex'], ['--version'], 'picture.tex', ['-halt-on-error', '-interaction=nonstopmode']);
