import { defineConfig } from 'vite';

// All else is bundled, which starts faster and keeps the installed package small.
const INSTALLED = ['sharp', 'pdfjs-dist', 'onnxruntime-web'];

export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: INSTALLED },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: { input: { plotsnap: 'src/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
