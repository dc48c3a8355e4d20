import { eq } from 'drizzle-orm';
import { chunk, isEqual } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import { DnsError } from '../../../contract/dns/dns-error';
import { absoluteName, sortKey } from '../../../contract/dns/names';
import { isZonesOwn } from '../../../contract/dns/record-sets';
import { DESCRIPTIONS } from '../../../contract/dns/record-types';
import type { SwitchCheck, SwitchCheckResult, Transfer, Transferred } from '../../../contract/transfers';
import { paginate } from '../../../db/paging';
import { recordSets } from '../../../db/tables/records';
import { queryDns } from '../../../modules/dns-query';
import { askValues } from '../../../modules/dns-values';
import { ValidationError } from '../../../modules/errors';
import { transferKeySchema } from '../../../modules/nameserver-settings';
import { enterProject, enterZone, type ProjectPath, requirePermission } from '../../core/access/enter';
import { loadDerivations, servedValues } from '../records/derived';
import { setColumns } from '../records/sets';
import { assertNoForeignZoneConflict } from '../zones/creation';
import { claimZoneName } from '../zones/naming';
import { pullZone } from './axfr';
import { withOutsideServer } from './outside-server';

function transfer(call: Call, zone: string, { server, tsigKey }: Transfer): Promise<Transferred> {
  const key = tsigKey ? transferKeySchema.safeParse(tsigKey) : undefined;
  if (key?.error)
    throw new ValidationError([{ field: 'tsigKey', message: `The key ${key.error.issues[0]?.message}.` }]);
  return withOutsideServer(call, server, async (endpoint) => ({ text: await pullZone(endpoint, zone, key?.data) }));
}

export async function transferForZone(call: Call, zone: string, input: Transfer): Promise<Transferred> {
  await enterZone(call, zone, 'records.write');
  return transfer(call, zone, input);
}

/** The caller must be able to import the zone. Otherwise they could pull another tenant's zone from our own servers. */
export async function transferForNewZone(
  outer: Call,
  path: ProjectPath,
  { name, ...input }: Transfer & { name: string },
): Promise<Transferred> {
  await inTransaction(outer, async (call) => {
    const access = await enterProject(call, path, 'zones.write');
    requirePermission(access, 'records.write');
    await claimZoneName(call, access, name);
  });
  await assertNoForeignZoneConflict(outer, path, name);
  return transfer(outer, name, input);
}

const CHECK = { setsPerRequest: 500, atOnce: 20 };

/** Asks another nameserver for some of the zone's record sets, and lists those that it answers differently. */
export async function checkBeforeSwitching(
  call: Call,
  name: string,
  { server, cursor }: SwitchCheck,
): Promise<SwitchCheckResult> {
  const { zone } = await enterZone(call, name, 'records.write');
  const page = await paginate(
    { cursor, limit: CHECK.setsPerRequest },
    call.db.select(setColumns).from(recordSets).$dynamic(),
    eq(recordSets.zoneId, zone.id),
    { by: [recordSets.sortKey, recordSets.type], keyOf: (set) => [sortKey(set.name), set.type] },
  );
  const sets = page.items.filter((set) => !isZonesOwn(set));
  const derivationOf = await loadDerivations(call.db, zone.id);

  return withOutsideServer(call, server, async (endpoint) => {
    const soa = await queryDns(endpoint, { name: `${name}.`, code: DESCRIPTIONS.SOA.code });
    if (!soa?.isAuthoritative) throw new DnsError(soa ? `does not serve ${name}` : 'did not answer');
    const differences: SwitchCheckResult['differences'] = [];
    for (const batch of chunk(sets, CHECK.atOnce)) {
      const answers = await Promise.all(
        batch.map((set) => askValues(endpoint, absoluteName(set.name, name), set.type)),
      );
      if (answers.every((answer) => !answer)) throw new DnsError('stopped answering');
      for (const [index, set] of batch.entries()) {
        const ours = servedValues(set, derivationOf).toSorted();
        const theirs = answers[index]?.values ?? null;
        if (!isEqual(ours, theirs)) differences.push({ name: set.name, type: set.type, ours, theirs });
      }
    }
    return { checked: sets.length, differences, nextCursor: page.nextCursor };
  });
}
