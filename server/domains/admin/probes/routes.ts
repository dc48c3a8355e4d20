import { sql } from 'drizzle-orm';
import { withTimeout } from 'es-toolkit';
import { Hono } from 'hono';
import type { AppEnv } from '../../../context';
import { AppError, NetworkError, reasonOf, UnauthorizedError } from '../../../modules/errors';
import { isSameSecret } from '../../../modules/secrets';
import { summarizeJobs } from '../../core/jobs/status';
import { serverStatuses } from '../../serving/nameservers/status';
import type { Target } from '../../serving/powerdns/target';
import { backlogOf } from '../../serving/status/service';

const TIMEOUT_MS = 5000;

const orNothing = <T>(read: () => Promise<T>): Promise<T | undefined> =>
  withTimeout(read, TIMEOUT_MS).catch(() => undefined);

/** Endpoints for load balancers and Prometheus. These requests are not logged, counted or rate limited. */
export const probeRoutes = (target: Target | undefined): Hono<AppEnv> =>
  new Hono<AppEnv>()
    .get('/_healthz', (c) => c.json({ status: 'ok' }))
    .get('/_readyz', async (c) => {
      const { db } = c.var.services.database;
      await withTimeout(() => db.execute(sql`select 1`), TIMEOUT_MS).catch((error: unknown) => {
        c.var.log.warn({ reason: reasonOf(error) }, 'Not ready');
        throw new NetworkError('The database', 'see the log');
      });
      return c.json({ status: 'ok' });
    })
    .get('/_metrics', async (c) => {
      const { settings, metrics, database } = c.var.services;
      if (!metrics) throw new AppError('NOT_FOUND', 'Metrics are off. Set METRICS_TOKEN to turn them on.');
      if (!isSameSecret(c.req.header('authorization') ?? '', `Bearer ${settings.METRICS_TOKEN}`))
        throw new UnauthorizedError('Send METRICS_TOKEN as a bearer token.');
      const [backlog, jobs, servers] = await Promise.all([
        orNothing(() => backlogOf(database.db)),
        orNothing(() => summarizeJobs(database.db)),
        target && orNothing(() => serverStatuses(target)),
      ]);
      return c.text(await metrics.read({ backlog, jobs, servers }), 200, {
        'content-type': 'text/plain; version=0.0.4; charset=utf-8',
      });
    });
