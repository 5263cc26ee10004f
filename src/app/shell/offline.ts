// A service worker stores the whole app, once the first screen is up. A new version waits until no tab needs the old
// one's files: it starts when all are closed, or when the only tab asks for it.
import { isAllSaved } from '../store/autosave.ts';
import { complain, offer } from '../store/notices.ts';

const TAB_LOCK = 'plotsnap.tab';
/** Leaves the network to the first screen and a first file. */
const HEAD_START_MILLISECONDS = 2000;

export function keepForOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Held for as long as the tab lives, so that the holders can be counted. Denied storage denies all of this too.
  navigator.locks.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => undefined)).catch(() => undefined);
  setTimeout(() => void register().catch(() => undefined), HEAD_START_MILLISECONDS);
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('sw.js');
  const announce = () => {
    if (!registration.waiting || !registration.active) return;
    offer('A new version of Plotsnap is ready.', { label: 'Restart', run: () => void restart(registration) });
  };
  const watch = () => registration.installing?.addEventListener('statechange', announce);
  registration.addEventListener('updatefound', watch);
  watch();
  announce();
}

async function restart({ waiting }: ServiceWorkerRegistration): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter(({ name }) => name === TAB_LOCK).length > 1) {
    complain('Plotsnap is open in another tab. The new version starts once all its tabs have been closed.');
  } else if (!isAllSaved()) {
    complain('Some work is not autosaved. Save the project; the new version starts once this tab has been closed.');
  } else if (waiting) {
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  } else {
    location.reload();
  }
}
