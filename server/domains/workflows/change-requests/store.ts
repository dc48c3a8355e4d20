import { and, eq, getTableColumns, inArray, type SQL, sql } from 'drizzle-orm';
import type { Writer } from '../../../context';
import type { EntryKind } from '../../../contract/change-requests';
import type { Db } from '../../../db/database';
import { onlyRow } from '../../../db/rows';
import {
  changeRequests,
  type PartRow,
  requestEntries,
  requestParts,
  type RequestRow,
} from '../../../db/tables/change-requests';
import { projects } from '../../../db/tables/projects';
import { zones } from '../../../db/tables/zones';
import { actorOf, recordActivity } from '../../core/activity/record';
import { nextDue } from './timing';

/** A part, with what is true of its zone now. */
export interface ZonePart extends Omit<PartRow, 'changeRequestId'> {
  project: string;
  requireReview: boolean;
}

export interface RequestWithParts {
  request: RequestRow;
  parts: ZonePart[];
}

/** For a query that left-joins parts to zones. */
export const PROJECT_OF_PART: SQL<string> = sql`coalesce(${zones.projectId}, ${requestParts.projectId})`;

export const loadParts = (db: Db, requestIds: string[]): Promise<(ZonePart & PartRow)[]> =>
  db
    .select({
      ...getTableColumns(requestParts),
      projectId: PROJECT_OF_PART,
      project: sql<string>`coalesce(${projects.name}, '')`,
      requireReview: sql<boolean>`coalesce(${zones.requireReview}, false)`,
    })
    .from(requestParts)
    .leftJoin(zones, eq(zones.id, requestParts.zoneId))
    .leftJoin(projects, eq(projects.id, PROJECT_OF_PART))
    .where(sql`${requestParts.changeRequestId} = any(${sql.param(requestIds)}::uuid[])`)
    .orderBy(requestParts.zoneName);

/** Applying a revert also writes the request that it reverts, and any that that one reverts. Call this before any zone is locked. */
export async function lockReverted(db: Db, { reverts }: RequestRow): Promise<void> {
  const [original] = reverts
    ? await db.select().from(changeRequests).where(eq(changeRequests.id, reverts)).for('update')
    : [];
  if (original) await lockReverted(db, original);
}

/** Null unless a revert of this request is already under way. */
export async function secondRevertRefusal(db: Db, { revertedBy }: RequestRow): Promise<string | null> {
  const isWaiting = inArray(changeRequests.state, ['open', 'scheduled', 'conflicted']);
  return revertedBy && (await db.$count(changeRequests, and(eq(changeRequests.id, revertedBy), isWaiting))) > 0
    ? 'Another request is already waiting to revert this one.'
    : null;
}

/** The request that this one reverts, if it is a revert. */
export async function loadReverted(db: Db, { reverts }: RequestRow): Promise<RequestRow | undefined> {
  const [original] = reverts ? await db.select().from(changeRequests).where(eq(changeRequests.id, reverts)) : [];
  return original;
}

export async function saveParts(db: Db, changeRequestId: string, parts: ZonePart[]): Promise<void> {
  await db.delete(requestParts).where(eq(requestParts.changeRequestId, changeRequestId));
  if (parts.length > 0) await db.insert(requestParts).values(parts.map((part) => ({ ...part, changeRequestId })));
}

export async function setApprover(
  db: Db,
  { request, parts }: RequestWithParts,
  zoneNames: string[],
  approvedBy: string | null,
): Promise<RequestWithParts> {
  const isOneOfThem = sql`${requestParts.zoneName} = any(${sql.param(zoneNames)}::text[])`;
  await db
    .update(requestParts)
    .set({ approvedBy })
    .where(and(eq(requestParts.changeRequestId, request.id), isOneOfThem));
  const names = new Set(zoneNames);
  return { request, parts: parts.map((part) => (names.has(part.zoneName) ? { ...part, approvedBy } : part)) };
}

export type RequestChanges = Partial<typeof changeRequests.$inferInsert>;

/** Every write to a request goes through here, so `dueAt` always follows from the other columns. */
export async function save(
  db: Db,
  { request, parts }: RequestWithParts,
  changes: RequestChanges,
): Promise<RequestWithParts> {
  const values = { ...changes, dueAt: nextDue({ ...request, ...changes }), updatedAt: new Date() };
  return {
    request: onlyRow(await db.update(changeRequests).set(values).where(eq(changeRequests.id, request.id)).returning()),
    parts,
  };
}

/** Saves what happened to a request, and adds it to the request's entries and the organization's activity. */
export async function record(
  call: Writer,
  stored: RequestWithParts,
  kind: EntryKind,
  { comment = '', ...changes }: RequestChanges & { comment?: string } = {},
): Promise<RequestWithParts> {
  const saved = await save(call.db, stored, changes);
  const { id, organizationId, message } = saved.request;
  await call.db.insert(requestEntries).values({ changeRequestId: id, kind, actor: actorOf(call.caller), comment });
  await recordActivity(call, organizationId, {
    action: `changeRequest.${kind}`,
    name: message,
    after: { id, ...(kind === 'overridden' && { reason: comment }) },
  });
  return saved;
}
