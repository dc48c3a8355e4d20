import { and, count, desc, eq, gt, inArray, type SQL, sql } from 'drizzle-orm';
import { range } from 'es-toolkit';
import type { Call } from '../../../context';
import { type Overview, OVERVIEW_DAYS } from '../../../contract/overview';
import type { Db } from '../../../db/database';
import { projects } from '../../../db/tables/projects';
import { changes } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { ValidationError } from '../../../modules/errors';
import { type InOrganization, may } from '../../core/access/enter';
import { wholeZonesWith } from '../../core/access/visibility';
import { firstSetsOfChange, presentChange } from '../../dns/history/list';

const LATEST = 8;
const DAY_MS = 86_400_000;
/** Every time zone's day starts at a multiple of this. */
const SLOT_SECONDS = 900;

/** Like a zone's history, these need the right to read all its records. A zone's first change only creates it. */
function isReadable(db: Db, access: InOrganization): SQL | undefined {
  const readable = db.select({ id: zones.id }).from(zones).where(wholeZonesWith(access.grants, 'records.read'));
  return and(
    eq(changes.organizationId, access.organization.id),
    sql`${changes.number} > 1`,
    may(access, 'records.read') ? undefined : inArray(changes.zoneId, readable),
  );
}

/** Node does this and not the database, because the embedded database may not know the time zone. */
function dayFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('sv', { timeZone });
  } catch {
    throw new ValidationError([{ field: 'timeZone', message: 'Use the name of a time zone, such as Europe/Berlin.' }]);
  }
}

export async function changesByDay({ db }: Call, access: InOrganization, timeZone: string): Promise<Overview['days']> {
  const format = dayFormat(timeZone);
  const slot = sql<number>`floor(date_part('epoch', ${changes.createdAt}) / ${sql.raw(String(SLOT_SECONDS))})`;
  const slots = await db
    .select({ slot, changes: count() })
    .from(changes)
    .where(and(isReadable(db, access), gt(changes.createdAt, new Date(Date.now() - (OVERVIEW_DAYS + 1) * DAY_MS))))
    .groupBy(slot);
  const counts = new Map<string, number>();
  for (const row of slots) {
    const day = format.format(row.slot * SLOT_SECONDS * 1000);
    counts.set(day, (counts.get(day) ?? 0) + row.changes);
  }
  const today = Date.parse(format.format(Date.now()));
  return range(1 - OVERVIEW_DAYS, 1)
    .map((offset) => new Date(today + offset * DAY_MS).toISOString().slice(0, 10))
    .map((day) => ({ day, changes: counts.get(day) ?? 0 }));
}

export async function latestChanges({ db }: Call, access: InOrganization): Promise<Overview['latest']> {
  const rows = await db
    .select({ change: changes, zone: zones.name, project: projects.name, firstSets: firstSetsOfChange(db) })
    .from(changes)
    .innerJoin(zones, eq(zones.id, changes.zoneId))
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .where(and(isReadable(db, access), NOT_DELETED))
    .orderBy(desc(changes.createdAt))
    .limit(LATEST);
  return rows.map(({ change, ...more }) => ({ ...presentChange(change), ...more }));
}
