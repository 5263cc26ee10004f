import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { thirdPartyNotices } from './scripts/notices/plugin.js';

// All else is bundled, which starts faster and keeps the installed package small.
const INSTALLED = ['sharp', 'pdfjs-dist', 'onnxruntime-web', 'onnxruntime-node'];

const types: Plugin = {
  name: 'types of plotsnap/digitize',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'digitize.d.ts', source: readFileSync('src/node/api.d.ts') });
  },
};

const input = { plotsnap: 'src/cli/main.ts', digitize: 'src/node/digitize.ts', digitizer: 'src/node/digitizer.ts' };

export default defineConfig({
  plugins: [types, thirdPartyNotices().writer],
  publicDir: false,
  ssr: { noExternal: true, external: INSTALLED },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
