import { and, eq, isNull, ne, or, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Foundations } from '../../../context';
import { hosting } from '../../../db/tables/hosting';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import { selectServedZones } from '../../../db/zone-queries';
import type { QueueWorker } from '../../core/jobs/workers';
import { IS_PUBLISHED } from '../../dns/outbox/queue';
import { refreshHosting } from '../hosting/save';
import { awaitSecondaries } from '../nameservers/lag';
import type { Target } from '../powerdns/target';
import { enrol, needsEnrolling, transferSetupOf } from './enrol';

/** Matches zones whose keys and settings have never been saved, or that are not set up for today's secondaries. */
function needsSetUp(target: Target): SQL | undefined {
  const isUnsaved = and(isNull(hosting.settings), or(eq(zones.dnssec, true), eq(hosting.isAdopted, true)));
  const isNotEnrolled = and(
    or(eq(hosting.isAdopted, false), eq(hosting.isInCatalog, true)),
    ne(hosting.transferSetup, transferSetupOf(target)),
  );
  const isOutdated = target.servers.secondaries.length > 0 ? or(isUnsaved, isNotEnrolled) : isUnsaved;
  return and(IS_PUBLISHED, eq(zonePublishing.presence, 'present'), isOutdated);
}

/** Brings existing zones up to date after an upgrade or a change of the settings. Users' changes do not wait for this. */
export function setUpWorker(target: Target, { database }: Foundations): QueueWorker {
  const { db } = target;
  async function setUp(name: string): Promise<void> {
    const [zone] = await selectServedZones(db).where(and(eq(zones.name, name), needsSetUp(target)));
    if (!zone) return;
    if (!needsEnrolling(target, zone)) return refreshHosting(target, zone, 'never');
    await enrol(target, zone);
    await awaitSecondaries(db, target, zone);
    target.onMembersChanged();
  }
  const keys = (): SQLWrapper =>
    db
      .select({ name: zones.name })
      .from(zones)
      .innerJoin(hosting, eq(hosting.zoneId, zones.id))
      .innerJoin(zonePublishing, publishingOf(zones.id))
      .where(needsSetUp(target));

  return {
    kind: 'set-up-zone',
    longestBackoffMs: 60_000,
    finds: { everyMs: 60_000, keys },
    run: (name) => database.exclusively(`publish ${name}`, () => setUp(name)),
  };
}
