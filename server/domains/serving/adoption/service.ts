import { type Call, inTransaction } from '../../../context';
import { isZonesOwn } from '../../../contract/dns/record-sets';
import type { Adopted, Adoption, ForeignZone } from '../../../contract/nameserver';
import type { ListQuery, Page } from '../../../contract/paging';
import { zoneNameSchema } from '../../../contract/zones';
import { pageInMemory } from '../../../db/paging';
import { ConflictError, NotFoundError } from '../../../modules/errors';
import { enterProject, requireOperator } from '../../core/access/enter';
import { actingAsOperator, logOperatorAction } from '../../core/activity/record';
import { draftFor } from '../../dns/plans/draft';
import { carryOut } from '../../dns/plans/finish';
import { desiredSet, planChange } from '../../dns/records/diff';
import { planEmptyZone } from '../../dns/zones/creation';
import { claimZoneName } from '../../dns/zones/naming';
import { factsOf } from '../hosting/save';
import { isCatalog, isWrittenCatalog, nameOf, unownedAmong } from '../powerdns/ownership';
import { readRemoteSets } from '../powerdns/remote-sets';
import { requireSecondaries, requireTarget, type Target } from '../powerdns/target';

export async function listForeignZones(
  call: Call,
  target: Target | undefined,
  query: ListQuery,
): Promise<Page<ForeignZone>> {
  requireOperator(call);
  const remote = target ? await unownedAmong(target, await target.client.listZones()) : [];
  const items = remote
    .filter((zone) => !isWrittenCatalog(zone) && !(isCatalog(zone) && zone.account === target?.account))
    .map((zone) => ({ id: nameOf(zone), kind: zone.kind, account: zone.account, serial: zone.serial }));
  return pageInMemory(
    query,
    items.toSorted((a, b) => (a.id < b.id ? -1 : 1)),
    ({ id }) => id,
  );
}

/** Copies a zone into a project. On PowerDNS only its `account` and its `soa_edit_api` are changed. */
export async function adopt(
  outer: Call,
  connected: Target | undefined,
  { zone: name, organization: org, project, joinCatalog }: Adoption,
  { dryRun }: { dryRun: boolean },
): Promise<Adopted> {
  requireOperator(outer);
  await enterProject(outer, { org, project }, 'zones.write');
  const target = requireTarget(connected);
  if (zoneNameSchema.safeParse(name).data !== name)
    throw new ConflictError('The portal cannot manage a zone with this name.');
  const remote = await target.client.findZone(name, { rrsets: true });
  if (!remote || isWrittenCatalog(remote) || (await unownedAmong(target, [remote])).length === 0)
    throw new NotFoundError('unowned zone');
  if (!/^(Native|Master|Primary)$/.test(remote.kind))
    throw new ConflictError(`This is a ${remote.kind} zone, whose records come from elsewhere.`);
  if (remote.rrsets.some(({ type }) => type === 'RRSIG'))
    throw new ConflictError('This zone is presigned, so editing it in the portal would break its signatures.');

  const facts = factsOf(target, remote);
  if (joinCatalog) requireSecondaries(target);
  if (joinCatalog && remote.catalog && !facts.isInCatalog)
    throw new ConflictError(
      `This zone is in the catalog ${remote.catalog} whose secondaries would drop it.`,
      'joinCatalog',
    );
  const { sets, unmanaged } = await readRemoteSets(name, remote.rrsets);
  if (sets.filter(isZonesOwn).length < 2)
    throw new ConflictError(
      'The zone needs SOA and NS records that the portal can manage. Fix them on PowerDNS first.',
    );
  const { serial, dnssec } = remote;

  await inTransaction(actingAsOperator(outer), async (call) => {
    const access = await enterProject(call, { org, project }, 'zones.write');
    await claimZoneName(call, access, name);
    if (dryRun) return;
    const draft = draftFor(call, access);
    const zone = planEmptyZone(draft, access, {
      name,
      serial,
      dnssec,
      unmanaged,
      isAdopted: true,

      ...facts,
      isInCatalog: facts.isInCatalog || Boolean(joinCatalog),
    });
    const diff = planChange(
      { ...zone, unmanaged: [] },
      new Map(),
      sets.map((set) => desiredSet(set, set)),
    );
    draft.add({ zone, cause: 'creation', diff, message: 'Adopted the zone from PowerDNS' });
    await carryOut(call, draft);
    await logOperatorAction(call, { action: 'zone.adopted', name, after: { organization: org, project } });
  });
  return {
    zone: name,
    serial,
    dnssec,
    unmanaged,
    recordCount: sets.reduce((sum, { values }) => sum + values.length, 0),
  };
}
