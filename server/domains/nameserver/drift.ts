import { eq } from 'drizzle-orm';
import { type Call, inTransaction } from '../../context';
import { isZonesOwn, setId } from '../../contract/dns/record-sets';
import type { Drift, Resolution } from '../../contract/nameserver';
import { ConflictError } from '../../modules/errors';
import { hashOf } from '../../modules/secrets';
import { enterZone } from '../access/enter';
import { recordActivity } from '../activity/record';
import { compareZone, type Comparison } from '../publishing/compare';
import { queueWork } from '../publishing/queue';
import { commitChange, lockZone } from '../records/commit';
import { planChange, sampleOf, summarize, wanting } from '../records/plan';
import { nextSerial, writeSerial } from '../records/serial';
import { loadSetsAt } from '../records/sets';
import { zones } from '../zones/tables';
import { targetOf } from './target';

const digestOf = ({ diff }: Comparison): string =>
  hashOf(
    diff
      .map((entry) => JSON.stringify([setId(entry), entry.before, entry.after?.ttl, entry.after?.values.toSorted()]))
      .toSorted()
      .join(),
  );

async function compareFor(call: Call, name: string): Promise<Comparison> {
  await enterZone(call, name, 'records.write');
  return compareZone(call.services.database, targetOf(call), name);
}

export async function checkDrift(call: Call, name: string): Promise<Drift> {
  const comparison = await compareFor(call, name);
  const { diff, wasMissing } = comparison;
  return { summary: summarize(diff), diff: sampleOf(diff), wasMissing, digest: digestOf(comparison) };
}

/** Takes PowerDNS's differences in as a change, or publishes the portal's records over them. */
export async function resolveDrift(outer: Call, name: string, { action, digest }: Resolution): Promise<void> {
  const comparison = await compareFor(outer, name);
  const { diff } = comparison;
  await inTransaction(outer, async (call) => {
    const zone = await lockZone(call.db, comparison.zone);
    if (digest !== digestOf(comparison) || zone.revision !== comparison.zone.revision)
      throw new ConflictError('The differences are not those that were shown any more.', 'digest');
    if (diff.length === 0) return;
    await call.db.update(zones).set({ driftCount: 0 }).where(eq(zones.id, zone.id));

    // A zone cannot be without its SOA and NS records, so those are put back whichever is chosen.
    const taken = action === 'accept' ? diff.filter((entry) => entry.after || !isZonesOwn(entry)) : [];
    const planned = planChange(
      zone,
      await loadSetsAt(call.db, zone.id, taken),
      taken.map((entry) => wanting(entry, entry.after)),
    );
    const { zone: after } = await commitChange(call, zone, planned, {
      message: 'Took in changes that were made on PowerDNS',
    });
    if (taken.length === diff.length) return;

    await writeSerial(call.db, zone.id, nextSerial(after.serial));
    await queueWork(call, name, 'whole');
    await recordActivity(call, zone.organizationId, {
      action: 'zone.overwritten',
      name,
      zoneId: zone.id,
      before: summarize(diff),
    });
  });
}
