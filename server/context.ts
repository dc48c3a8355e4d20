import type { Context } from 'hono';
import type { Actor } from './contract/activity';
import type { Database, Db } from './db/database';
import type { EventHub } from './domains/events/hub';
import type { Auth } from './domains/identity/auth';
import type { Publisher } from './domains/publishing/publisher';
import { UnauthorizedError } from './modules/errors';
import type { Logger } from './modules/logger';
import type { SendMail } from './modules/mail';
import type { Metrics } from './modules/metrics';
import type { Monitoring } from './modules/monitoring';
import type { Settings } from './modules/settings';

/** What lives as long as the process. */
export interface Services {
  settings: Settings;
  secret: string;
  database: Database;
  auth: Auth;
  publisher: Publisher;
  events: EventHub;
  log: Logger;
  monitoring: Monitoring;
  sendMail?: SendMail;
  metrics?: Metrics;
}

export interface Caller {
  kind: Actor['kind'];
  id: string;
  name: string;
  /** Empty for a service account. */
  email: string;
  operator: boolean;
  /** Of the token that it came with. */
  expiresAt?: Date | null;
  sessionId?: string;
}

/** Who is asking, and through which request. Every service function takes this first. */
export interface Call {
  db: Db;
  caller: Caller;
  requestId: string;
  log: Logger;
  services: Services;
}

export interface AppEnv {
  Variables: { services: Services; requestId: string; clientAddress: string; log: Logger; caller?: Caller };
}

/** The only way from a route to a service, so none runs for an anonymous caller. */
export function callOf(c: Context<AppEnv>): Call {
  const { services, caller, requestId, log } = c.var;
  if (!caller) throw new UnauthorizedError();
  return { db: services.database.db, caller, requestId, log, services };
}

/** Runs `work` in one transaction. The embedded database has one connection, so use only the call that it is given. */
export const inTransaction = <T>(call: Call, work: (call: Call) => Promise<T>): Promise<T> =>
  call.db.transaction((db) => work({ ...call, db }));

export const noContent = (c: Context, work: Promise<void>): Promise<Response> => work.then(() => c.body(null, 204));
