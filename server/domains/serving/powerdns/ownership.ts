import { and, eq, inArray, isNotNull, ne, sql } from 'drizzle-orm';
import { chunk, compact } from 'es-toolkit';
import { isWithin } from '../../../contract/dns/names';
import { hosting } from '../../../db/tables/hosting';
import { jobs } from '../../../db/tables/jobs';
import { catalogMembers, publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { AppError, ConflictError } from '../../../modules/errors';
import { withAncestors } from '../../dns/hierarchy/relatives';
import { IS_PUBLISHING, publishDetail } from '../../dns/outbox/queue';
import type { PowerDnsClient } from './client';
import type { RemoteZone } from './schemas';
import type { Target } from './target';

export const nameOf = ({ name }: RemoteZone): string => name.slice(0, -1);

/** A catalog zone has no names that a resolver asks for, so it takes none from other zones. */
export const isCatalog = (zone: RemoteZone): boolean =>
  ['Producer', 'Consumer'].includes(zone.kind) || isWrittenCatalog(zone);

/** A catalog whose members a portal writes is an ordinary zone to PowerDNS, so its `account` marks it. */
export const isWrittenCatalog = ({ account }: RemoteZone): boolean => /^catalog-[0-9a-f]{32}$/.test(account);

export const catalogAccount = ({ account }: Target): string => account.replace('portal-', 'catalog-');

/**
 * Filters zones on PowerDNS to those that the portal does not own. The portal's mark is not enough: after a restore, a
 * zone that is newer than the backup has the mark, but the database does not know whose it is.
 */
export async function unownedAmong({ db, account }: Target, remote: RemoteZone[]): Promise<RemoteZone[]> {
  const unowned: RemoteZone[] = [];
  for (const batch of chunk(remote, 5000)) {
    const names = batch.map(nameOf);
    const known = await db
      .select({ name: zones.name, isAdopted: hosting.isAdopted })
      .from(zones)
      .innerJoin(hosting, eq(hosting.zoneId, zones.id))
      .innerJoin(zonePublishing, publishingOf(zones.id))
      .where(and(NOT_DELETED, ne(zonePublishing.presence, 'absent'), inArray(zones.name, names)))
      .unionAll(
        db
          .select({ name: jobs.key, isAdopted: sql<boolean>`false` })
          .from(jobs)
          .where(and(IS_PUBLISHING, eq(publishDetail('reason'), 'remove'), inArray(jobs.key, names))),
      );
    const isAdopted = new Map(known.map((zone) => [zone.name, zone.isAdopted]));
    // A newly adopted zone belongs to the portal even before the publisher has marked it.
    const isOwned = (zone: RemoteZone): boolean =>
      isAdopted.get(nameOf(zone)) || (isAdopted.has(nameOf(zone)) && zone.account === account);
    unowned.push(...batch.filter((zone) => !isOwned(zone)));
  }
  return unowned;
}

const LARGE_LIST = { zones: 200, keptMs: 60_000 };
const largeLists = new WeakMap<PowerDnsClient, { zones: RemoteZone[]; expiresAt: number }>();

export const IN_THE_WAY =
  'already has a zone at, above or below this name that the portal does not own. ' +
  'The operator can adopt it on the Nameserver page.';

/**
 * Listing a large PowerDNS takes too long to do for every new zone, so its list is reused for a minute. Zones at and
 * above the name are always looked up afresh, because the new zone would take names from them.
 */
async function relatedZones(
  { client }: Target,
  name: string,
  options?: { shortTimeout: boolean },
): Promise<RemoteZone[]> {
  const kept = largeLists.get(client);
  if (kept && kept.expiresAt > Date.now()) {
    const below = kept.zones.filter((zone) => zone.name.endsWith(`.${name}.`)).map(nameOf);
    // With this many zones below the name, one list is quicker than a request for each.
    if (below.length < 20)
      return compact(
        await Promise.all([...withAncestors(name), ...below].map((each) => client.peekZone(each, options))),
      );
  }
  const listed = await client.listZones(options);
  if (listed.length > LARGE_LIST.zones)
    largeLists.set(client, { zones: listed, expiresAt: Date.now() + LARGE_LIST.keptMs });
  return listed.filter((zone) => isWithin(name, nameOf(zone)) || isWithin(nameOf(zone), name));
}

/** Whether PowerDNS has an unowned zone at, above or below this name. */
export async function isUnownedInTheWay(
  target: Target,
  name: string,
  options?: { shortTimeout: boolean },
): Promise<boolean> {
  const related = (await relatedZones(target, name, options)).filter((zone) => !isCatalog(zone));
  return (await unownedAmong(target, related)).length > 0;
}

/** If PowerDNS does not answer, the name is accepted. The publisher checks again before it creates the zone. */
export async function assertNameAvailable(target: Target, name: string): Promise<void> {
  const { SECONDARIES, CATALOG_ZONE } = target.settings;
  if (SECONDARIES.length > 0 && isWithin(name, CATALOG_ZONE))
    throw new ConflictError(
      'This name is reserved for the catalog zone, which lists the zones for the secondaries.',
      'name',
    );
  if (
    (await target.db.$count(catalogMembers, and(eq(catalogMembers.zoneName, name), isNotNull(catalogMembers.keptAt)))) >
    0
  )
    throw new ConflictError(
      'A secondary has the last copy of a zone with this name. The operator can take it back or discard it.',
      'name',
    );
  const isInTheWay = await isUnownedInTheWay(target, name, { shortTimeout: true }).catch((error: unknown) => {
    if (!(error instanceof AppError)) throw error;
    return false;
  });
  if (isInTheWay) throw new ConflictError(`PowerDNS ${IN_THE_WAY}`, 'name');
}
