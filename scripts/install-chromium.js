import { existsSync } from 'node:fs';
import { findChromium } from './find-browser.js';
import { run } from './run.js';

// Debian's package brings its system libraries along, which a bare CI machine lacks.
if (!findChromium() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium-headless-shell');
}
if (!findChromium()) run('npx playwright install chromium');
if (!findChromium()) {
  console.error('No Chromium was found or could be installed. Put one on PATH, or set CHROMIUM_PATH to it.');
  process.exit(1);
}
