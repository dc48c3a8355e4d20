import { partition } from 'es-toolkit';
import { type Call, type Comparison, inTransaction } from '../../../context';
import type { PlanPreview, PlanQuery } from '../../../contract/changes';
import { isZonesOwn } from '../../../contract/dns/record-sets';
import type { Drift, Resolution } from '../../../contract/nameserver';
import { ConflictError } from '../../../modules/errors';
import { enterZone } from '../../core/access/enter';
import { republishZone } from '../../dns/plans/commit';
import { digestOfDiff } from '../../dns/plans/digest';
import { Draft, draftFor } from '../../dns/plans/draft';
import { finish } from '../../dns/plans/finish';
import { desiredSet, planChange, sampleOf, summarize } from '../../dns/records/diff';
import { requireTarget, type Target } from '../powerdns/target';
import { compareZone, saveDriftCount } from './compare';

async function compareFor(call: Call, target: Target | undefined, name: string): Promise<Comparison> {
  await enterZone(call, name, 'records.write');
  return compareZone(call.services.database, requireTarget(target), name);
}

export async function checkDrift(call: Call, target: Target | undefined, name: string): Promise<Drift> {
  const comparison = await compareFor(call, target, name);
  const { diff, wasMissing } = comparison;
  return { summary: summarize(diff), diff: sampleOf(diff), wasMissing, digest: await digestOfDiff(diff) };
}

/** Plans to accept PowerDNS's differences as a new change, or to overwrite them with the portal's records. */
export async function planResolution(
  call: Call,
  draft: Draft,
  comparison: Comparison,
  { action, digest }: Resolution,
): Promise<void> {
  const { diff } = comparison;
  const zone = await draft.lock((await enterZone(call, comparison.zone.name, 'records.write')).zone);
  if (digest !== (await digestOfDiff(diff)) || zone.revision !== comparison.zone.revision)
    throw new ConflictError('The differences have changed since they were shown.', 'digest');

  // A zone must have its SOA and NS records, so missing ones are republished whichever action is chosen.
  const [accepted, overwritten] = partition(
    diff,
    (entry) => action === 'accept' && Boolean(entry.after || !isZonesOwn(entry)),
  );
  const wanted = accepted.map((entry) => desiredSet(entry, entry.after));
  const message = 'Accepted changes that were made on PowerDNS';
  draft.add({ zone, cause: 'edit', message, diff: planChange(zone, await draft.setsAt(zone, accepted), wanted) });
  if (overwritten.length === 0) return;

  if (action === 'overwrite') draft.operation = { kind: 'overwriteDrift', zone: zone.name, digest };
  draft.activity = {
    organizationId: zone.organizationId,
    action: 'zone.overwritten',
    name: zone.name,
    zoneId: zone.id,
    before: summarize(diff),
  };
  draft.addStep({
    kind: 'overwriteDrift',
    zones: [zone],
    overwrites: overwritten.map((entry) => ({ ...entry, before: entry.after, after: entry.before })),
    async write(writer, latest) {
      await saveDriftCount(writer.db, zone, 0);
      await republishZone(writer, latest(zone), 'whole');
    },
  });
}

/** Returns the preview of a dry run. */
export async function resolveDrift(
  outer: Call,
  target: Target | undefined,
  name: string,
  resolution: Resolution,
  options: PlanQuery,
): Promise<PlanPreview | undefined> {
  const comparison = await compareFor(outer, target, name);
  return inTransaction(outer, async (call) => {
    const draft = draftFor(call, await enterZone(call, name));
    await planResolution(call, draft, comparison, resolution);
    const { preview } = await finish(call, draft, options);
    if (!preview) await saveDriftCount(call.db, comparison.zone, 0);
    return preview;
  });
}
