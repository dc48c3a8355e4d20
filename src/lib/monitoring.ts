import { once } from 'es-toolkit';
import { ApiError, isRefusal } from './api-error';
import { config } from './config';
import { logger } from './logger';
import { isMissingCode } from './missing-code';

/** Fetched with the first error, and only where a DSN is set. Only the two names are imported, to keep it small. */
const loadSentry = once(async () => {
  const { init, captureException } = await import('@sentry/browser');
  // No default integrations: they would send along addresses, and an invitation's holds its secret.
  init({ dsn: config.sentryDsn, environment: config.environment, defaultIntegrations: false });
  return captureException;
});

const isExpected = (error: unknown): boolean =>
  isRefusal(error) || isMissingCode(error) || (error instanceof ApiError && error.status === 0);

/** A failed query reaches this twice: from the cache, and from the boundary that catches it. */
const reported = new WeakSet<Error>();

export function reportError(error: unknown): void {
  if (!(error instanceof Error) || isExpected(error) || reported.has(error)) return;
  reported.add(error);
  const requestId = error instanceof ApiError ? error.requestId : undefined;
  logger.error('Unexpected error', { error, requestId });
  if (!config.sentryDsn) return;
  loadSentry().then(
    (capture) => capture(error, { tags: { requestId } }),
    (cause: unknown) => logger.error('Monitoring did not load', { cause }),
  );
}

export function watchForUncaughtErrors(): void {
  window.addEventListener('error', ({ error }) => reportError(error));
  window.addEventListener('unhandledrejection', ({ reason }) => reportError(reason));
}
