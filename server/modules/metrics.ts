import { JOB_STATES, type JobKind, type JobSummary } from '../contract/jobs';
import type { Nameserver, ServerStatus } from '../contract/nameserver';

/** A reading is undefined if it could not be taken, and then its gauges are omitted. */
interface Readings {
  backlog?: Nameserver['backlog'];
  jobs?: JobSummary;
  servers?: ServerStatus[];
}

export interface Metrics {
  countRequest(labels: { method: string; route: string; status: number }, seconds: number): void;
  countPublication(lagSeconds: number): void;
  countJobFailure(kind: JobKind): void;
  /** Returns the metrics in Prometheus's text format. */
  read(readings: Readings): Promise<string>;
}

const BUCKETS_IN_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60, 600];

const secondsSince = (time: string | null): number => (time ? (Date.now() - Date.parse(time)) / 1000 : 0);

export async function startMetrics(): Promise<Metrics> {
  const { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } = await import('prom-client');
  const register = new Registry();
  const named = (
    name: string,
    help: string,
    into = register,
  ): { name: string; help: string; registers: [typeof into] } => ({
    name: `portal_${name}`,
    help,
    registers: [into],
  });
  collectDefaultMetrics({ register });

  const requests = new Counter({
    ...named('requests_total', 'Requests answered'),
    labelNames: ['method', 'route', 'status'],
  });
  const latency = new Histogram({
    ...named('request_duration_seconds', 'Time until a reply begins'),
    labelNames: ['method', 'route'],
    buckets: BUCKETS_IN_SECONDS,
  });
  const lag = new Histogram({
    ...named('publishing_lag_seconds', 'Time from a write until PowerDNS has it'),
    buckets: BUCKETS_IN_SECONDS,
  });
  const failures = new Counter(named('publishing_failures_total', 'Failed attempts to publish a zone'));
  const jobFailures = new Counter({ ...named('job_failures_total', 'Failed runs of jobs'), labelNames: ['kind'] });

  return {
    countRequest({ method, route, status }, seconds) {
      requests.inc({ method, route, status });
      latency.observe({ method, route }, seconds);
    },
    countPublication: (seconds) => lag.observe(seconds),
    countJobFailure(kind) {
      jobFailures.inc({ kind });
      if (kind === 'publish') failures.inc();
    },
    read({ backlog, jobs, servers = [] }) {
      const now = new Registry();
      if (backlog) {
        new Gauge(named('publishing_backlog_jobs', 'Writes that PowerDNS does not have yet', now)).set(backlog.jobs);
        new Gauge(named('publishing_backlog_zones', 'Zones with writes that PowerDNS does not have yet', now)).set(
          backlog.zones,
        );
        new Gauge(
          named('publishing_backlog_age_seconds', 'Age of the oldest write that PowerDNS does not have yet', now),
        ).set(secondsSince(backlog.oldest));
      }
      const inState = new Gauge({ ...named('jobs', 'Groups of jobs', now), labelNames: ['kind', 'state'] });
      const age = new Gauge({
        ...named('jobs_oldest_age_seconds', 'Age of the oldest job', now),
        labelNames: ['kind'],
      });
      for (const { kind, oldest, ...counts } of jobs?.kinds ?? []) {
        for (const state of JOB_STATES) inState.set({ kind, state }, counts[state]);
        age.set({ kind }, secondsSince(oldest));
      }
      const perServer = (name: string, help: string, valueOf: (server: ServerStatus) => number): void => {
        const gauge = new Gauge({ ...named(`nameserver_${name}`, help, now), labelNames: ['address', 'role'] });
        for (const server of servers) gauge.set({ address: server.address, role: server.role }, valueOf(server));
      };
      perServer('up', 'Whether the nameserver answers', ({ state }) => Number(state !== 'unreachable'));
      perServer(
        'lagging_zones',
        'Zones that it does not serve in their current state',
        ({ laggingZones }) => laggingZones,
      );
      perServer('lag_seconds', 'For how long the oldest of those has been behind', ({ laggingSince }) =>
        secondsSince(laggingSince),
      );
      return Registry.merge([register, now]).metrics();
    },
  };
}
