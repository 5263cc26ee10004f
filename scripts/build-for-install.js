// npm runs this before it packs, and in the clone that it makes for an install from git: both need the build.
// A plain install in the checkout runs it too, and does not.
import { realpathSync } from 'node:fs';
import { run } from './run.js';

const { npm_command: command = '', INIT_CWD: calledIn = '.', _PACOTE_NO_PREPARE_: forGit } = process.env;
const isOwnInstall = ['install', 'ci'].includes(command) && !forGit && realpathSync(calledIn) === realpathSync('.');

if (!isOwnInstall && !run('npm run build --ignore-scripts')) process.exit(1);
