import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { thirdPartyNotices } from './scripts/notices/plugin.js';
import { CONTENT_SECURITY_POLICY } from './src/cli/content-security-policy.ts';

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

/** Stores every file of the app. src/app/shell/offline.ts registers it, and decides when a new version takes over. */
const serviceWorker = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ['**/*'],
    maximumFileSizeToCacheInBytes: 50_000_000,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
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
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  test: { include: ['tests/**/*.test.ts'], setupFiles: ['tests/seed.ts'], testTimeout: 180_000 },
});
