import type { Context } from 'hono';
import type { Database, Db } from './db/database';
import type { Auth } from './domains/identity/auth';
import type { Publisher } from './domains/publishing/publisher';
import { UnauthorizedError } from './modules/errors';
import type { Logger } from './modules/logger';
import type { Monitoring } from './modules/monitoring';
import type { Settings } from './modules/settings';

/** What lives as long as the process. */
export interface Services {
  settings: Settings;
  secret: string;
  database: Database;
  auth: Auth;
  publisher: Publisher;
  log: Logger;
  monitoring: Monitoring;
}

export interface Caller {
  kind: 'user';
  id: string;
  name: string;
  email: string;
  operator: boolean;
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
  Variables: { services: Services; requestId: string; log: Logger; caller?: Caller };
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
