import react from '@vitejs/plugin-react';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { thirdPartyNotices } from './scripts/notices/plugin.js';
import { CONTENT_SECURITY_POLICY } from './src/cli/content-security-policy.ts';
import { ISOLATION_HEADERS } from './src/core/isolation.ts';

/** Only in the build: hot reloading needs inline scripts and styles. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
    ),
};

/** The runtime and the weights are stored only as they were built, whatever a host or a proxy answers in their place. */
const withIntegrity = <Entry extends { url: string }>(entries: Entry[]) => ({
  manifest: entries.map((entry) => {
    const hash = createHash('sha256').update(readFileSync(`dist/app/${entry.url}`));
    return /\.(wasm|onnx)$/.test(entry.url) ? { ...entry, integrity: `sha256-${hash.digest('base64')}` } : entry;
  }),
});

const serviceWorker = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/app',
  filename: 'sw.ts',
  injectRegister: false,
  manifest: false,
  injectManifest: {
    rollupFormat: 'iife',
    buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
    globPatterns: ['**/*'],
    // The build for graphics cards is fetched only where there is one.
    globIgnores: ['**/*.jspi-*.wasm'],
    maximumFileSizeToCacheInBytes: 50_000_000,
    manifestTransforms: [withIntegrity],
  },
});

// The service worker is bundled apart, after all else.
const notices = thirdPartyNotices(['core', 'precaching', 'routing', 'strategies'].map((part) => `workbox-${part}`));

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, notices.writer, serviceWorker],
  resolve: {
    // write-excel-file would compress in a worker made from a blob, which the policy forbids.
    alias: {
      '../zip/zipToArrayBuffer.js': fileURLToPath(new URL('src/formats/export/zip-without-worker.ts', import.meta.url)),
    },
  },
  worker: { format: 'es', plugins: () => [notices.collector] },
  // The policy allows no data: URLs for fonts, scripts or fetches.
  build: { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 900, reportCompressedSize: false },
  server: { host: '127.0.0.1', headers: ISOLATION_HEADERS },
  preview: { host: '127.0.0.1', headers: ISOLATION_HEADERS },
  test: {
    setupFiles: ['tests/seed.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: availableParallelism(),
    projects: [
      // These share a process's modules, networks and compiled code.
      {
        extends: true,
        test: { name: 'pure', include: ['tests/**/*.test.ts'], exclude: ['tests/app/**'], isolate: false },
      },
      { extends: true, test: { name: 'app', include: ['tests/app/**/*.test.ts'] } },
    ],
  },
});
