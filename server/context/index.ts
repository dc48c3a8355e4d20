import { randomUUID } from 'node:crypto';
import type { SQL } from 'drizzle-orm';
import type { Context, HonoRequest } from 'hono';
import type { Actor } from '../contract/activity';
import type { SetDiff } from '../contract/changes';
import type { SetKey } from '../contract/dns/record-sets';
import type { JobKind } from '../contract/jobs';
import type { Operation } from '../contract/proposals';
import type { Database, Db } from '../db/database';
import type { ZoneRow } from '../db/tables/zones';
import type { ServedZone } from '../db/zone-queries';
import { UnauthorizedError } from '../modules/errors';
import type { Logger } from '../modules/logger';
import type { SendMail } from '../modules/mail';
import type { Metrics } from '../modules/metrics';
import type { Monitoring } from '../modules/monitoring';
import type { Settings } from '../modules/settings';

/** The dependencies that exist before any domain starts. */
export interface Foundations {
  settings: Settings;
  secret: string;
  database: Database;
  log: Logger;
  monitoring: Monitoring;
}

export interface JobsPort {
  /** Looks for new jobs now, and not at the next poll. With a kind, does that worker's periodic work now. */
  wake(kind?: JobKind): void;
}

export interface Comparison {
  /** The zone's row at the time of the comparison. */
  zone: ZoneRow;
  /** In each entry, `before` is the portal's record set and `after` is PowerDNS's. */
  diff: SetDiff[];
  wasMissing: boolean;
}

/** What other floors need from the `serving` floor. */
export interface NameserverPort {
  isConnected: boolean;

  /** Throws if a new zone with this name would conflict with a PowerDNS zone that the portal does not own. */
  assertNameAvailable(name: string): Promise<void>;
  /** How many of a zone's nameservers answered with its current serial when they were last asked. */
  countServers(zone: Pick<ServedZone, 'isAdopted' | 'isInCatalog' | 'lagging'>): { current: number; total: number };
  /** Compares a zone with PowerDNS. Call it outside a transaction. */
  compareZone(name: string): Promise<Comparison>;
}

/**
 * The services that live as long as the process. A floor cannot import the floors above it, so the last three fields
 * declare what lower floors need from higher ones. `runtime/services.ts` supplies them.
 */
export interface Services extends Foundations {
  sendMail?: SendMail;
  metrics?: Metrics;
  jobs: JobsPort;
  /** Finds out who sent a request, or throws a 401. `cookies` renew the session, unless `extend` is false. */
  identify(request: HonoRequest, options?: { extend: boolean }): Promise<{ caller: Caller; cookies: string[] }>;
  /** Deletes the zones that match, inside the caller's transaction, and returns their names. */
  removeZones(call: Call, organizationId: string, which: SQL, operation?: Operation): Promise<string[]>;
  nameserver: NameserverPort;
}

export interface Caller {
  kind: Exclude<Actor['kind'], 'system'>;
  id: string;
  name: string;
  /** Empty for a service account. */
  email: string;
  operator: boolean;
  /** When the caller's token expires. */
  expiresAt?: Date | null;
  sessionId?: string;
  tokenId?: string;
  /** The user, or the person who made the caller's token. */
  personId: string | null;
  /** The session gave only a password, whatever its account has turned on since. */
  lacksSecondFactor?: boolean;
}

/** Lets writes through to zones that require review. Without one, they are all refused. */
export interface Approval {
  /** The change request that is being applied. */
  changeRequestId?: string;
  /** Asked about every write, also in zones that do not require review. `sets` is omitted for the zone as a whole. */
  covers(zone: ZoneRow, sets?: SetKey[]): boolean;
}

/** The caller and the context of their request. Every service function takes this as its first argument. */
export interface Call {
  db: Db;
  caller: Caller;
  requestId: string;
  log: Logger;
  services: Services;
}

/** Who makes a write, and in which transaction. A `Call` is one. Background work uses `asPortal`. */
export interface Writer {
  db: Db;
  caller: Actor;
  requestId: string;
}

export const asPortal = (db: Db, requestId?: string | null): Writer => ({
  db,
  caller: { kind: 'system', id: 'portal', name: 'Cloud Portal' },
  requestId: requestId ?? randomUUID(),
});

export interface AppEnv {
  Variables: { services: Services; requestId: string; clientAddress: string; log: Logger; caller?: Caller };
}

/** Routes get their `Call` only from here, so a service never runs for an anonymous caller. */
export function callOf(c: Context<AppEnv>): Call {
  const { services, caller, requestId, log } = c.var;
  if (!caller) throw new UnauthorizedError();
  return { db: services.database.db, caller, requestId, log, services };
}

/**
 * Runs `work` in one transaction. The embedded database has only one connection, so `work` must use the `call` that is
 * passed to it and not the outer one.
 */
export const inTransaction = <T>(call: Call, work: (call: Call) => Promise<T>): Promise<T> =>
  call.db.transaction((db) => work({ ...call, db }));

export const noContent = (c: Context, work: Promise<void>): Promise<Response> => work.then(() => c.body(null, 204));
