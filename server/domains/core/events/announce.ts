import { eq, type SQL, sql, type WithSubquery } from 'drizzle-orm';
import * as z from 'zod/mini';
import { eventSchema } from '../../../contract/events';
import { CHANNEL, type Db } from '../../../db/database';
import { organizations } from '../../../db/tables/organizations';
import { projects } from '../../../db/tables/projects';
import { zones } from '../../../db/tables/zones';

/* Events are sent with NOTIFY, so they reach every API instance, and only if their transaction commits. */

const resourceSchema = z.object({
  organizationId: z.string(),
  projectId: z.optional(z.string()),
  zoneId: z.optional(z.string()),
});

export const noticeSchema = z.union([z.extend(eventSchema, resourceSchema.shape), z.object({ signedOut: z.string() })]);
export type Notice = z.infer<typeof noticeSchema>;

function notify(fields: Record<string, unknown>): { sent: SQL } {
  const pairs = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : [sql`${name}::text, ${value}::text`],
  );
  return { sent: sql`pg_notify(${CHANNEL}, json_build_object(${sql.join(pairs, sql`, `)})::text)` };
}

const ORGANIZATION = { organizationId: organizations.id, organization: organizations.name };
const PROJECT = { ...ORGANIZATION, projectId: projects.id, project: projects.name };

interface EventFields {
  type: string;
  requestId?: string;
}

export async function announceInOrganization(db: Db, id: string, event: EventFields): Promise<void> {
  await db
    .select(notify({ ...event, ...ORGANIZATION }))
    .from(organizations)
    .where(eq(organizations.id, id));
}

export async function announceInProject(db: Db, id: string, event: EventFields): Promise<void> {
  await db
    .select(notify({ ...event, ...PROJECT }))
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(eq(projects.id, id));
}

/** The query that sends an event for each zone that matches. `writes` are made in the same statement. */
export const zoneAnnouncement = (
  db: Db,
  which: SQL | undefined,
  event: EventFields,
  writes: WithSubquery[] = [],
): SQL =>
  db
    .with(...writes)
    .select(notify({ ...event, ...PROJECT, zoneId: zones.id, zone: zones.name }))
    .from(zones)
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .innerJoin(organizations, eq(organizations.id, zones.organizationId))
    .where(which)
    .getSQL();

export async function announceInZone(
  db: Db,
  which: SQL | undefined,
  event: EventFields,
  writes?: WithSubquery[],
): Promise<void> {
  await db.execute(zoneAnnouncement(db, which, event, writes));
}

/** Makes a user's event streams check their sessions immediately instead of at the next heartbeat. */
export async function announceSignOut(db: Db, userId: string): Promise<void> {
  await db.execute(sql`select ${notify({ signedOut: userId }).sent}`);
}
