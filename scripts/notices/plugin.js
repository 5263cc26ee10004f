// Writes the notices of whatever a build takes from node_modules: code, fonts, character maps and WebAssembly.
import { dirname, resolve } from 'node:path';
import { noticesFor } from './text.js';

/**
 * `collector` is for the builds of workers, and `writer` for the main one.
 * @param {string[]} further Packages that reach the output in another way.
 */
export function thirdPartyNotices(further = []) {
  /** By the folder of each package: the folders in it that files came from. @type {Map<string, Set<string>>} */
  const used = new Map();

  /** @param {string} id */
  function note(id) {
    const path = id.replace(/^\0|\?.*$/g, '').replaceAll('\\', '/');
    const root = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
    if (root) used.set(resolve(root), (used.get(resolve(root)) ?? new Set()).add(resolve(dirname(path))));
  }

  /** @param {import('vite').Rollup.OutputBundle} bundle */
  function collect(bundle) {
    for (const file of Object.values(bundle))
      (file.type === 'chunk' ? file.moduleIds : file.originalFileNames).forEach(note);
  }

  for (const name of further) note(`node_modules/${name}/package.json`);
  /** @type {import('vite').Plugin} */
  const collector = { name: 'third-party packages', generateBundle: (_, bundle) => collect(bundle) };
  /** @type {import('vite').Plugin} */
  const writer = {
    name: 'third-party notices',
    generateBundle(_, bundle) {
      collect(bundle);
      // The mark tells a browser the encoding, which static hosts seldom state.
      this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source: `\ufeff${noticesFor(used)}` });
    },
  };
  return { collector, writer };
}
