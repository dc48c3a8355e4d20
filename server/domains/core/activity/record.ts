import { eq, type SQL } from 'drizzle-orm';
import type { Writer } from '../../../context';
import type { Actor, ResourceKind } from '../../../contract/activity';
import { activity, operatorLog } from '../../../db/tables/activity';
import { zones } from '../../../db/tables/zones';
import { announceInOrganization, announceInProject, announceInZone } from '../events/announce';

export const actorOf = <Kind extends Actor['kind']>({
  kind,
  id,
  name,
  asOperator,
}: Actor & { kind: Kind }): Actor & { kind: Kind } => ({ kind, id, name, ...(asOperator && { asOperator }) });

export interface Entry {
  /** `<kind of resource>.<what happened>`, such as `zone.created`. */
  action: `${ResourceKind}.${string}`;
  name: string;
  /** The project or zone that the entry is about. This decides who receives the event. */
  projectId?: string;
  zoneId?: string;
  before?: object;
  after?: object;
}

type LogEntry = Omit<Entry, 'action'> & { action: Entry['action'] | `${'account' | 'job'}.${string}` };

const rowOf = (
  { caller, requestId }: Writer,
  { action, name, before, after }: LogEntry,
): typeof operatorLog.$inferInsert => ({
  actor: actorOf(caller),
  action,
  resourceKind: action.slice(0, action.indexOf('.')),
  resourceName: name,
  before,
  after,
  requestId,
});

/** Marks the caller's writes as an operator's, in the activity of the organizations that they affect. */
export const actingAsOperator = <T extends Writer>(call: T): T => ({
  ...call,
  caller: { ...call.caller, asOperator: true },
});

export async function logOperatorAction(call: Writer, entry: LogEntry): Promise<void> {
  await call.db.insert(operatorLog).values(rowOf(call, entry));
}

/** Adds a write to the activity log and sends an event to connected clients. Call it in the write's transaction. */
export async function recordActivity(call: Writer, organizationId: string, entry: Entry): Promise<void> {
  const { action, projectId, zoneId } = entry;
  const { db } = call;
  const insert = db.insert(activity).values({ organizationId, ...rowOf(call, entry) });
  const event = { type: action, requestId: call.requestId };
  if (zoneId) return announceInZone(db, eq(zones.id, zoneId), event, [db.$with('entry').as(insert)]);

  await insert;
  await (projectId ? announceInProject(db, projectId, event) : announceInOrganization(db, organizationId, event));
}

/** The statement that adds entries, for use inside a larger one. The caller sends their events. */
export const insertActivity = (call: Writer, entries: (Entry & { organizationId: string })[]): SQL =>
  call.db
    .insert(activity)
    .values(entries.map((entry) => ({ organizationId: entry.organizationId, ...rowOf(call, entry) })))
    .getSQL();
