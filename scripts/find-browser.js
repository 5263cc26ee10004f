import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/**
 * The one that a setting names, else one on PATH, else `further`.
 * @param {string} setting @param {string[]} names @param {string} further
 */
function findBrowser(setting, names, further) {
  const named = process.env[setting];
  if (named) {
    if (!existsSync(named)) throw new Error(`${setting} is set to ${named}, which does not exist.`);
    return named;
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, further].find((path) => existsSync(path));
}

/** The headless shell comes first: without a window to build, a test takes half the time. */
export const findChromium = () =>
  findBrowser(
    'CHROMIUM_PATH',
    ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'],
    chromium.executablePath(),
  );

export const findFirefox = () =>
  findBrowser(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox', 'firefox.exe'],
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  );
