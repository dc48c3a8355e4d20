import { eq, getTableColumns } from 'drizzle-orm';
import { omit, pick } from 'es-toolkit';
import type { Db } from './database';
import { found } from './rows';
import { hosting } from './tables/hosting';
import { publishingOf, zonePublishing } from './tables/publishing';
import { type ZoneRow, zones } from './tables/zones';

/* A zone's row, joined with what other domains keep about it. */
/* oxlint-disable typescript/explicit-function-return-type -- a query's type follows from its columns */

const HOSTING_FACTS = ['isAdopted', 'isInCatalog', 'hasEpochSerial', 'unmanaged', 'ds'] as const;

export type HostingFacts = Pick<typeof hosting.$inferSelect, (typeof HOSTING_FACTS)[number]>;

/** A zone, with the facts about its backend that a change must respect. */
export type HostedZone = ZoneRow & HostingFacts;

export type ServedZone = HostedZone & Omit<typeof zonePublishing.$inferSelect, 'zoneId' | 'backend'>;

export const hostedColumns = { ...getTableColumns(zones), ...pick(getTableColumns(hosting), HOSTING_FACTS) };

export const servedColumns = { ...hostedColumns, ...omit(getTableColumns(zonePublishing), ['zoneId', 'backend']) };

export const selectHostedZones = (db: Db) =>
  db.select(hostedColumns).from(zones).innerJoin(hosting, eq(hosting.zoneId, zones.id));

export const selectServedZones = (db: Db) =>
  db
    .select(servedColumns)
    .from(zones)
    .innerJoin(hosting, eq(hosting.zoneId, zones.id))
    .innerJoin(zonePublishing, publishingOf(zones.id));

export const servedZone = async (db: Db, { id }: ZoneRow): Promise<ServedZone> =>
  found(await selectServedZones(db).where(eq(zones.id, id)), 'zone');
