import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, isNull } from 'drizzle-orm';
import { isEqual, isNil, omitBy, pick } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import { APEX } from '../../../contract/dns/names';
import { clientZones } from '../../../db/tables/client-data';
import { jobs } from '../../../db/tables/jobs';
import { organizations } from '../../../db/tables/organizations';
import { projects } from '../../../db/tables/projects';
import { ForbiddenError, ValidationError } from '../../../modules/errors';
import { mapInTurns } from '../../../modules/turns';
import { scopesWith } from '../../core/access/decide';
import { enterZone, grantsEverywhere, may, type ProjectPath } from '../../core/access/enter';
import { withinScopes } from '../../core/access/visibility';
import { recordActivity } from '../../core/activity/record';
import { newWorkOf, publishDetail } from '../../dns/outbox/queue';
import { raiseSerialAbove } from '../../dns/plans/commit';
import { lockZone } from '../../dns/records/lock';
import { HIDDEN_REASON, refusalsAmong } from '../../dns/records/refusals';
import { addZone, assertNoForeignZoneConflict } from '../../dns/zones/creation';
import { deleteZone } from '../../dns/zones/removal';
import { loadHosting } from '../../serving/hosting/save';
import { setSigning } from '../../serving/signing/service';
import { applyRrsets, keyOf, mergeEntries } from './rrsets';
import type { Creation, Rrset, ZoneSettings } from './schemas';
import { withZoneText } from './zone-text';

/** octoDNS times out after five seconds. */
const MAX_WAIT_MS = 3000;

/**
 * Clients query the nameserver next, so the response is delayed until the write is published. Returns false if that
 * takes too long, or if no PowerDNS is connected.
 */
async function waitUntilPublished(call: Call, name: string): Promise<boolean> {
  if (!call.services.nameserver.isConnected) return false;
  call.services.jobs.wake();
  const isPending = and(newWorkOf(name), isNull(jobs.error), isNull(publishDetail('waitsFor')));
  for (const end = Date.now() + MAX_WAIT_MS; (await call.db.$count(jobs, isPending)) > 0; await sleep(20)) {
    if (Date.now() > end) return false;
  }
  return true;
}

/** Waits until the write is published, and throws if PowerDNS refuses one of the written record sets. */
async function assertServed(call: Call, name: string, rrsets: Rrset[]): Promise<void> {
  if (!(await waitUntilPublished(call, name))) return;
  const access = await enterZone(call, name);
  const written = (await mapInTurns(rrsets, (rrset) => keyOf(rrset, name) ?? [])).flat();
  const [refusal] = await refusalsAmong(call.db, access, written);
  if (!refusal) return;
  const [id, reason] = refusal;
  throw new ValidationError(
    [],
    `${id} was saved, but PowerDNS refuses to serve it. ${may(access, 'records.read') ? reason : HIDDEN_REASON}`,
  );
}

export async function patchZone(call: Call, name: string, entries: Rrset[]): Promise<void> {
  const rrsets = mergeEntries(entries);
  await applyRrsets(call, name, rrsets);
  await assertServed(call, name, rrsets);
}

/** Turns signing on or off, and stores the fields that only clients read. None of those reaches PowerDNS. */
async function applySettings(call: Call, name: string, settings: ZoneSettings): Promise<void> {
  const { db } = call;
  const zone = await lockZone(db, (await enterZone(call, name, 'zones.write')).zone);
  const { nsec3param = '', nsec3narrow = false } = (await loadHosting(db, zone.id))?.settings ?? {};
  if ((settings.nsec3param ?? nsec3param) !== nsec3param || (settings.nsec3narrow ?? nsec3narrow) !== nsec3narrow)
    throw new ValidationError([], 'nsec3param and nsec3narrow cannot be changed through the portal.');
  if (!isNil(settings.dnssec)) await setSigning(call, name, { enabled: settings.dnssec });

  const kind = settings.kind ? (settings.kind === 'native' ? 'Native' : 'Master') : undefined;
  const given = omitBy({ kind, ...pick(settings, ['account', 'soa_edit_api', 'api_rectify']) }, isNil);
  const [saved] = await db.select().from(clientZones).where(eq(clientZones.zoneId, zone.id));
  const before = saved?.fields ?? {};
  const fields = Object.assign({ ...before }, given);
  if (isEqual(fields, before)) return;
  await db
    .insert(clientZones)
    .values({ zoneId: zone.id, fields })
    .onConflictDoUpdate({ target: clientZones.zoneId, set: { fields } });
  await recordActivity(call, zone.organizationId, {
    action: 'zone.updated',
    name,
    zoneId: zone.id,
    before,
    after: fields,
  });
}

export async function updateZone(outer: Call, name: string, settings: ZoneSettings): Promise<void> {
  await inTransaction(outer, (call) => applySettings(call, name, settings));
  await waitUntilPublished(outer, name);
}

export async function removeZone(call: Call, name: string): Promise<void> {
  await deleteZone(call, name, { dryRun: false, moveRecords: false });
  await waitUntilPublished(call, name);
}

/** The request does not name a project, so the token must be allowed to create zones in exactly one project. */
async function onlyProject(call: Call): Promise<ProjectPath> {
  const allowed = withinScopes(scopesWith(await grantsEverywhere(call), 'zones.write'), {
    organizationId: projects.organizationId,
    projectId: projects.id,
  });
  const [path, another] = await call.db
    .select({ org: organizations.name, project: projects.name })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(allowed)
    .limit(2);
  if (!path || another)
    throw new ForbiddenError(
      'To create a zone through this API, you need zones.write on exactly one project. Otherwise, create the zone in the portal first.',
    );
  return path;
}

function withNameservers({ name, nameservers }: Creation, given: Rrset[]): Rrset[] {
  if (!nameservers?.length) return given;
  if (given.some((rrset) => /ns/i.test(rrset.type) && isEqual(keyOf(rrset, name), { name: APEX, type: 'NS' })))
    throw new ValidationError([], 'Give either nameservers or NS records for the apex, not both.');
  return [{ name: `${name}.`, type: 'NS', ttl: 3600, records: nameservers.map((content) => ({ content })) }, ...given];
}

/** The serial that the zone's secondaries may already have, or 0. */
function givenSerial({ serial }: Creation, rrsets: Rrset[]): number {
  const soa = rrsets.find(({ type }) => type.toUpperCase() === 'SOA')?.records?.[0]?.content;
  return serial || Number(soa?.trim().split(/\s+/)[2]) || 0;
}

export async function createZone(outer: Call, creation: Creation): Promise<void> {
  const { name, rrsets, zone: text } = creation;
  const path = await onlyProject(outer);
  await assertNoForeignZoneConflict(outer, path, name);
  if (text && rrsets?.length) throw new ValidationError([], 'Give either zone or rrsets, not both.');
  const create = (given: Rrset[]): Promise<void> => createWith(outer, path, creation, withNameservers(creation, given));
  await (text ? withZoneText(text, name, create) : create(mergeEntries(rrsets ?? [])));
}

async function createWith(outer: Call, path: ProjectPath, creation: Creation, rrsets: Rrset[]): Promise<void> {
  const { name } = creation;
  await inTransaction(outer, async (call) => {
    const zone = await addZone(call, path, { name }, 'filled');
    await applyRrsets(call, name, rrsets);
    await applySettings(call, name, creation);
    const serial = givenSerial(creation, rrsets);
    if (serial > 0) await raiseSerialAbove(call.db, zone, serial);
  });
  await assertServed(outer, name, rrsets);
}
