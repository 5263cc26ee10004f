// Stores every file of the app. shell/offline.ts registers it, and decides when a new version takes over.
import { clientsClaim } from 'workbox-core';
import { addPlugins, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { ISOLATION_HEADERS } from '../core/isolation.ts';

declare const self: EventTarget & { __WB_MANIFEST: PrecacheEntry[]; skipWaiting(): Promise<void> };

addPlugins([
  {
    // A static host cannot be told to send these.
    handlerWillRespond({ response: { body, status, statusText, headers: own } }) {
      const headers = new Headers(own);
      for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
      return Promise.resolve(new Response(body, { status, statusText, headers }));
    },
  },
]);
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
clientsClaim();

self.addEventListener('message', (event) => {
  if ((event as MessageEvent<{ type?: string } | null>).data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
