import type { Dialect } from '../../../contract/dns/fields/field-kind';
import { absoluteName } from '../../../contract/dns/names';
import type { SetData } from '../../../contract/dns/record-sets';
import { valueForPowerDns } from '../../../contract/dns/record-values';
import { forEachInTurns } from '../../../modules/turns';
import type { Rrset, RrsetPatch } from './schemas';

/** PowerDNS does not accept a request body over 2 MiB. */
const MAX_PER_REQUEST = { bytes: 1_500_000, sets: 5000 };

export const toRrset = ({ name, type, ttl, values }: SetData, zone: string, dialect: Dialect): Rrset => ({
  name: absoluteName(name, zone),
  type,
  ttl,
  records: values.map((value) => ({ content: valueForPowerDns(type, value, dialect), disabled: false })),
});

/** PowerDNS does not serve or transfer a zone whose SOA is disabled. */
export const asDisabled = (rrset: Rrset): Rrset => ({
  ...rrset,
  records: rrset.records.map((record) => ({ ...record, disabled: true })),
});

/**
 * Splits edits into requests. At each name the deletes go first, because otherwise PowerDNS refuses to replace an A
 * record with a CNAME. All edits to a name stay in one request, so that the name always has an answer. The SOA goes
 * last, so a secondary that sees the new serial gets the whole change.
 */
export async function toPatches(
  deletes: Pick<Rrset, 'name' | 'type'>[],
  replaces: Rrset[],
  soa: Rrset,
): Promise<RrsetPatch[][]> {
  const byName = new Map<string, RrsetPatch[]>();
  const add = (group: string, edit: RrsetPatch): unknown => byName.get(group)?.push(edit) ?? byName.set(group, [edit]);
  await forEachInTurns(deletes, ({ name, type }) => add(name, { name, type, changetype: 'DELETE' }));
  await forEachInTurns(replaces, ({ name, type, ttl, records }) =>
    add(name, { name, type, ttl, records, changetype: 'REPLACE' }),
  );
  add('', { ...soa, changetype: 'REPLACE' });

  const patches: RrsetPatch[][] = [];
  let patch: RrsetPatch[] = [];
  let bytes = Infinity;
  await forEachInTurns(byName.values(), (edits) => {
    const size = JSON.stringify(edits).length;
    if (bytes + size > MAX_PER_REQUEST.bytes || patch.length + edits.length > MAX_PER_REQUEST.sets) {
      patches.push((patch = []));
      bytes = 0;
    }
    patch.push(...edits);
    bytes += size;
  });
  return patches;
}
