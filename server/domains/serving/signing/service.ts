import { and, eq, isNotNull } from 'drizzle-orm';
import { type Call, inTransaction, type Writer } from '../../../context';
import type { Signing, SigningPatch } from '../../../contract/nameserver';
import { hosting } from '../../../db/tables/hosting';
import { type ZoneRow, zones } from '../../../db/tables/zones';
import { type HostedZone, servedZone } from '../../../db/zone-queries';
import { ConflictError, ValidationError } from '../../../modules/errors';
import { enterZone } from '../../core/access/enter';
import { sha256Only } from '../../dns/hierarchy/delegation';
import { parentOf } from '../../dns/hierarchy/relatives';
import { republishZone } from '../../dns/plans/commit';
import { Draft, draftFor } from '../../dns/plans/draft';
import { carryOut } from '../../dns/plans/finish';
import { cachedUntil } from '../../dns/records/cached-until';
import { planDs } from '../../dns/subzones/delegations';
import { KEPT_MS } from '../../dns/zones/kept-names';
import { loadHosting } from '../hosting/save';
import type { PublicKey } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { changesSigning, jobsOf } from '../publishing/jobs';
import { earlierDs, unsign } from './unsigning';

/** Only public keys are returned. */
export async function getSigning(call: Call, target: Target | undefined, name: string): Promise<Signing> {
  const zone = await servedZone(call.db, (await enterZone(call, name, 'zones.read')).zone);
  const enabled = zone.dnssec && !zone.unsignAt;
  // Hide the DS record until signing is published. If the registrar gets it before the zone is signed with its key, the
  // domain stops resolving.
  const isPublished = enabled && zone.presence === 'present' && !(await jobsOf(call.db, name)).some(changesSigning);
  const isOnPowerDns = isPublished && target && (await target.client.findZone(name))?.account === target.account;
  const keys = isOnPowerDns
    ? (await target.client.publicKeys(name, { shortTimeout: true })).filter(({ active, ds }) => active && ds.length > 0)
    : [];
  const parent = await parentOf(call.db, name);
  const saved = zone.dnssec ? undefined : await loadHosting(call.db, zone.id);
  // The keys are retired only when the unsigned zone is published, but they are offered from the start.
  const retiredAt = saved?.keys ? (saved.keysRetiredAt ?? new Date()) : undefined;
  return {
    enabled,
    ds: sha256Only(keys.flatMap(({ ds }) => ds)),
    dnskeys: keys.map(({ dnskey }) => dnskey),
    parent: parent && { name: parent.name, isSigned: parent.dnssec },
    signedUntil: zone.unsignAt?.toISOString(),
    previousKeysUntil: retiredAt ? new Date(retiredAt.getTime() + KEPT_MS).toISOString() : undefined,
  };
}

async function turnOn(call: Writer, zone: HostedZone, previousKeys: boolean): Promise<void> {
  const { db } = call;
  await db.update(zones).set({ dnssec: true, unsignAt: null }).where(eq(zones.id, zone.id));
  // The zone is still signed, so only its DS record has to return.
  if (zone.unsignAt) return;
  if (!previousKeys)
    await db
      .update(hosting)
      .set({ keys: null, keysRetiredAt: null })
      .where(and(eq(hosting.zoneId, zone.id), isNotNull(hosting.keysRetiredAt)));
  await republishZone(call, zone, 'signing');
}

/** A subzone's DS record goes first. The zone stays signed for as long as resolvers may have that record cached. */
async function turnOff(call: Writer, zone: HostedZone, parent: ZoneRow | undefined): Promise<void> {
  const unsignAt = parent && cachedUntil(await earlierDs(call.db, zone, parent));
  if (unsignAt) await call.db.update(zones).set({ unsignAt }).where(eq(zones.id, zone.id));
  else await unsign(call, zone);
}

/** Signing is published like any other change, so it is applied in order and is retried if PowerDNS fails. */
export async function planSigning(
  call: Call,
  draft: Draft,
  name: string,
  { enabled, previousKeys = false }: SigningPatch,
): Promise<void> {
  const zone = await draft.lock((await enterZone(call, name, 'zones.write')).zone);
  if (previousKeys && !enabled)
    throw new ValidationError([{ field: 'previousKeys', message: 'This applies only to turning signing on.' }]);
  if ((zone.dnssec && !zone.unsignAt) === enabled) return;
  if (previousKeys && !zone.unsignAt && !(await loadHosting(call.db, zone.id))?.keys)
    throw new ConflictError('This zone has no previous keys.', 'previousKeys');

  // New keys get their DS record once they are published.
  const parent =
    !enabled || zone.unsignAt ? await planDs(draft, { ...zone, dnssec: enabled, unsignAt: null }) : undefined;
  draft.operation = { kind: 'setSigning', zone: name, enabled, previousKeys };
  draft.activity = {
    organizationId: zone.organizationId,
    action: 'zone.updated',
    name,
    zoneId: zone.id,
    before: { dnssec: !enabled },
    after: { dnssec: enabled },
  };
  draft.addStep({
    kind: 'setSigning',
    zones: [zone],
    details: { enabled, previousKeys },
    write: (writer) => (enabled ? turnOn(writer, zone, previousKeys) : turnOff(writer, zone, parent)),
  });
}

export function setSigning(outer: Call, name: string, patch: SigningPatch): Promise<void> {
  return inTransaction(outer, async (call) => {
    const draft = draftFor(call, await enterZone(call, name));
    await planSigning(call, draft, name, patch);
    await carryOut(call, draft);
  });
}

/** All of a zone's public keys, also the inactive ones. There are none until PowerDNS serves the signed zone. */
export async function listPublicKeys(call: Call, target: Target | undefined, name: string): Promise<PublicKey[]> {
  const { dnskeys } = await getSigning(call, target, name);
  return target && dnskeys.length > 0 ? target.client.publicKeys(name, { shortTimeout: true }) : [];
}
