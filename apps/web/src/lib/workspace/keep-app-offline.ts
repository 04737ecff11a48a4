import { dev } from '$app/environment';

/** Long enough for the project to have opened and shown its results. */
const DELAY_MS = 2000;

/** Has the browser keep the app's files. It allows that only over HTTPS and on localhost. */
export function keepAppOffline(): () => void {
  const timer = setTimeout(() => {
    if (!dev) navigator.serviceWorker?.register('/service-worker.js').catch(() => undefined);
  }, DELAY_MS);
  return () => clearTimeout(timer);
}
