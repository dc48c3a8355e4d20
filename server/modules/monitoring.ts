import { AppError } from './errors';
import { withoutParameters } from './logger';
import type { Settings } from './settings';

export interface Monitoring {
  /** Sends an error unless it is an expected one. */
  report(error: unknown, tags?: Record<string, string | undefined>): void;
  flush(): Promise<unknown>;
}

/** Sentry is large, so it is loaded only where a DSN is set. */
export async function startMonitoring(settings: Pick<Settings, 'SENTRY_DSN' | 'DEPLOYMENT_ENV'>): Promise<Monitoring> {
  const sentry = settings.SENTRY_DSN ? await import('@sentry/node') : undefined;
  // No default integrations: they would attach requests, with their cookies, to each event.
  sentry?.init({
    dsn: settings.SENTRY_DSN,
    environment: settings.DEPLOYMENT_ENV,
    defaultIntegrations: [sentry.linkedErrorsIntegration(), sentry.onUncaughtExceptionIntegration()],
  });
  return {
    report(error, tags) {
      if (!(error instanceof AppError)) sentry?.captureException(withoutParameters(error), { tags });
    },
    flush: async () => sentry?.flush(2000),
  };
}
