import { and, type Column, desc, inArray, like, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../../db/database';
import { escapeLike } from '../../../db/paging';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { type HostedZone, selectHostedZones } from '../../../db/zone-queries';

/** The name itself and each name above it. */
export const withAncestors = (name: string): string[] =>
  name.split('.').map((_, index, labels) => labels.slice(index).join('.'));

export const ancestorsOf = (name: string): string[] => withAncestors(name).slice(1);

export const isBelow = (name: string, column: Column = zones.name): SQL =>
  like(sql`reverse(${column})`, `${escapeLike(`.${name}`.split('').toReversed().join(''))}%`);

/** The zones above a name, closest first. They are always in the same organization as a zone of that name. */
export const zonesAbove = (db: Db, name: string): Promise<HostedZone[]> =>
  selectHostedZones(db)
    .where(and(NOT_DELETED, inArray(zones.name, ancestorsOf(name))))
    .orderBy(desc(sql`length(${zones.name})`));

export const parentOf = async (db: Db, name: string): Promise<HostedZone | undefined> =>
  (await zonesAbove(db, name))[0];

export const zonesBelow = (db: Db, name: string): Promise<HostedZone[]> =>
  selectHostedZones(db)
    .where(and(NOT_DELETED, isBelow(name)))
    .orderBy(zones.name);

/** Those of the zones that are not below another of them. */
export function topmost(all: HostedZone[]): HostedZone[] {
  const names = new Set(all.map((zone) => zone.name));
  return all.filter((zone) => !ancestorsOf(zone.name).some((above) => names.has(above)));
}

/** The zones below a name that have no other zone between them and that name. */
export const subzonesOf = async (db: Db, name: string): Promise<HostedZone[]> => topmost(await zonesBelow(db, name));
