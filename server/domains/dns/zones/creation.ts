import { randomUUID } from 'node:crypto';
import { omit, pick } from 'es-toolkit';
import { type Call, inTransaction, type Writer } from '../../../context';
import type { PlanPreview, PlanQuery } from '../../../contract/changes';
import { APEX } from '../../../contract/dns/name-order';
import type { SetData } from '../../../contract/dns/record-sets';
import type { NewZone } from '../../../contract/new-zone';
import type { Operation } from '../../../contract/proposals';
import type { Zone } from '../../../contract/zones';
import { zoneHealth } from '../../../db/tables/health';
import { hosting } from '../../../db/tables/hosting';
import { zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { enterProject, type InProject, type ProjectPath } from '../../core/access/enter';
import { recordActivity } from '../../core/activity/record';
import { Draft, draftFor } from '../plans/draft';
import { carryOut, finish } from '../plans/finish';
import { planSets } from '../records/diff';
import { planAttachment } from '../subzones/attach';
import { planFirstTemplate } from '../templates/defaults';
import { claimZoneName } from './naming';
import { getZone } from './service';

function firstRecords(name: string, nameservers: string[]): SetData[] {
  const common = { name: APEX, ttl: 3600, comment: '' };
  return [
    { ...common, type: 'SOA', values: [`${nameservers[0]} hostmaster.${name}. 0 10800 3600 604800 3600`] },
    { ...common, type: 'NS', values: nameservers },
  ];
}

async function insertZone(call: Writer, zone: HostedZone, project: string): Promise<void> {
  const { db } = call;
  const { id: zoneId, isAdopted } = zone;
  await db.insert(zones).values(omit(zone, ['createdAt', 'updatedAt']));
  await db.insert(hosting).values({ ...zone, zoneId });
  await db.insert(zonePublishing).values({ zoneId, presence: isAdopted ? 'present' : 'absent' });
  await db.insert(zoneHealth).values({ zoneId });
  await recordActivity(call, zone.organizationId, {
    action: isAdopted ? 'zone.adopted' : 'zone.created',
    name: zone.name,
    zoneId,
    after: { project, description: zone.description },
  });
}

/** Plans a zone with no records. Its name must have been claimed. */
export function planEmptyZone(
  draft: Draft,
  { organization, project }: InProject,
  values: Partial<HostedZone> & { name: string },
): HostedZone {
  const zone: HostedZone = {
    id: randomUUID(),
    organizationId: organization.id,
    projectId: project.id,
    description: '',
    requireReview: false,
    autoPtr: false,
    lastChange: 0,
    revision: 0,
    serial: 0,
    recordCount: 0,
    dnssec: false,
    unsignAt: null,
    createdAt: new Date(),
    updatedAt: new Date(),
    deletedAt: null,
    isAdopted: false,
    isInCatalog: false,
    hasEpochSerial: false,
    unmanaged: [],
    ds: [],
    ...values,
  };
  draft.addStep({
    kind: 'createZone',
    zones: [zone],
    details: { project: project.name, requireReview: zone.requireReview, autoPtr: zone.autoPtr },
    write: (call) => insertZone(call, zone, project.name),
  });
  return zone;
}

/**
 * Rejects a name that conflicts with a zone on the nameserver that the portal does not own. This sends a request to the
 * nameserver, so call it before the transaction starts.
 */
export async function assertNoForeignZoneConflict(call: Call, path: ProjectPath, name: string): Promise<void> {
  const { nameserver } = call.services;
  if (!nameserver.isConnected) return;
  await enterProject(call, path, 'zones.write');
  await nameserver.assertNameAvailable(name);
}

/** Plans a zone with its SOA and NS records, between its relatives. A subzone keeps the rules that its names had. */
export async function planNewZone(
  call: Call,
  draft: Draft,
  access: InProject,
  input: NewZone,
  mode: 'new' | 'filled',
): Promise<HostedZone> {
  const { name, description = '' } = input;
  const parent = await claimZoneName(call, access, name);
  const zone = planEmptyZone(draft, access, {
    name,
    description,
    ...(parent && pick(parent, ['requireReview', 'autoPtr'])),
  });
  const diff = planSets(zone, new Map(), firstRecords(name, call.services.settings.NAMESERVERS));
  draft.add({ zone, cause: 'creation', message: 'Created the zone', diff });
  await planAttachment(draft, zone, mode);
  if (mode === 'new') await planFirstTemplate(draft, access, zone, input);
  return zone;
}

/** Creates a zone in the caller's transaction. If it needs review, the refusal offers `operation`. */
export async function addZone(
  call: Call,
  path: ProjectPath,
  input: NewZone,
  mode: 'new' | 'filled',
  operation?: Operation,
): Promise<HostedZone> {
  const access = await enterProject(call, path, 'zones.write');
  const draft = Object.assign(draftFor(call, access), { operation });
  const zone = await planNewZone(call, draft, access, input, mode);
  await carryOut(call, draft);
  return zone;
}

export async function createZone(
  outer: Call,
  path: ProjectPath,
  input: NewZone,
  options: PlanQuery,
): Promise<Zone | PlanPreview> {
  const { name, ...rest } = input;
  await assertNoForeignZoneConflict(outer, path, name);
  return inTransaction(outer, async (call) => {
    const access = await enterProject(call, path, 'zones.write');
    const draft = draftFor(call, access);
    draft.operation = { kind: 'createZone', project: path.project, zone: name, ...rest };
    await planNewZone(call, draft, access, input, 'new');
    return (await finish(call, draft, options)).preview ?? getZone(call, name);
  });
}
