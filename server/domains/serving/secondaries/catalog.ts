import { eq, sql } from 'drizzle-orm';
import { omit, union, xor } from 'es-toolkit';
import type { Foundations } from '../../../context';
import { withSerial } from '../../../contract/dns/record-sets';
import { onlyRow } from '../../../db/rows';
import { instance } from '../../../db/tables/publishing';
import { ConflictError } from '../../../modules/errors';
import { addMissingJobs } from '../../core/jobs/queue';
import type { PeriodicWorker } from '../../core/jobs/workers';
import { isAhead } from '../../dns/records/serial';
import { catalogAccount, isWrittenCatalog } from '../powerdns/ownership';
import { asDisabled, toPatches } from '../powerdns/patches';
import type { RemoteZone, Rrset } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { installTransferKey, removeDuplicateKeys } from '../powerdns/transfer-key';
import { keepSecondariesMembers, memberName, membersIn, wantedMembers } from './catalog-members';
import { tryToPull } from './pull';

/*
 * The catalog zone (RFC 9432) tells the secondaries which zones exist. The portal writes its records. PowerDNS could
 * generate them, but only for the zones that it has, and under labels that change when its database is rebuilt. Either
 * would make the secondaries drop zones.
 */

const CHECK_EVERY_MS = 30_000;
/** Someone may add a zone of their own to the catalog on PowerDNS. */
const LIST_EVERY_MS = 5 * 60_000;

const now = (): number => Math.floor(Date.now() / 1000);

const rrsetOf = (name: string, type: string, content: string): Rrset => ({
  name,
  type,
  ttl: 0,
  records: [{ content, disabled: false }],
});

/** The short timers let a secondary that missed a NOTIFY catch up within minutes. */
const firstSoaOf = (catalog: string): Rrset =>
  asDisabled(rrsetOf(`${catalog}.`, 'SOA', 'invalid. hostmaster.invalid. 1 300 30 2419200 0'));

/** A `Producer` is a catalog that PowerDNS generates. The operator may have made it, with members of their own. */
export const canKeep = (catalog: RemoteZone): boolean => catalog.kind === 'Producer' || isWrittenCatalog(catalog);

/** Its SOA is disabled until its members are written, so no secondary can transfer it empty. */
async function createCatalog(target: Target): Promise<RemoteZone> {
  const { db, client, settings } = target;
  const name = settings.CATALOG_ZONE;
  // The primary is new, or has lost its zones.
  await addMissingJobs(db, 'republish-outdated', sql`select ''`);
  const knowsAll = await keepSecondariesMembers(target);
  if (!knowsAll && onlyRow(await db.select().from(instance)).isRestored)
    throw new ConflictError(
      'A secondary may have zones that are newer than the backup. Decide on the Nameserver page.',
    );
  return client.createZone(name, { kind: 'Master', account: catalogAccount(target), api_rectify: false }, [
    firstSoaOf(name),
  ]);
}

/** Lets the secondaries transfer the catalog. One that somebody else made keeps its other keys and secondaries. */
async function allowSecondaries(target: Target, catalog: RemoteZone): Promise<void> {
  const { client, account, servers, settings } = target;
  const name = settings.CATALOG_ZONE;
  const notified = (await client.metadata(name))['ALSO-NOTIFY'] ?? [];
  const isOwn = [account, catalogAccount(target)].includes(catalog.account);
  const keyIds = union(isOwn ? [] : catalog.master_tsig_key_ids, [await installTransferKey(target)]);
  const addresses = union(
    isOwn ? [] : notified,
    servers.secondaries.map(({ address }) => address),
  );
  if (xor(keyIds, catalog.master_tsig_key_ids).length > 0)
    await client.configureZone(name, { master_tsig_key_ids: keyIds });
  if (xor(addresses, notified).length > 0) await client.setMetadata(name, 'ALSO-NOTIFY', addresses);
}

/**
 * Writes what has changed in the list of members, and notifies the secondaries. The serial is the Unix time, so a catalog
 * that is created again is always ahead of the lost one. This returns false if it must wait for the next second.
 */
async function announceMembers(target: Target): Promise<boolean> {
  const { client, account, servers, settings } = target;
  const name = settings.CATALOG_ZONE;
  const catalog = await client.findZone(name, { rrsets: true });
  if (!catalog || !isAhead(now(), catalog.serial)) return false;
  // PowerDNS on LMDB does not list a disabled record.
  const soa = catalog.rrsets.find(({ type }) => type === 'SOA') ?? firstSoaOf(name);

  // A catalog that PowerDNS generates for this portal is taken over, with the labels that the secondaries know.
  const generated =
    catalog.kind === 'Producer' && catalog.account === account
      ? await tryToPull(target, servers.primary, name)
      : undefined;
  const records = soa.records.map(({ content }) => ({ content: withSerial(content, now()), disabled: false }));
  const [deletes, replaces]: [Pick<Rrset, 'name' | 'type'>[], Rrset[]] = [[], []];
  if (generated || isWrittenCatalog(catalog)) {
    const present = membersIn(name, catalog.rrsets);
    const wanted = await wantedMembers(target, generated ? membersIn(name, generated) : present);
    for (const [zone, label] of present)
      if (wanted.get(zone) !== label) deletes.push({ name: memberName(name, label), type: 'PTR' });
    for (const [zone, label] of wanted)
      if (present.get(zone) !== label) replaces.push(rrsetOf(memberName(name, label), 'PTR', `${zone}.`));
    if (!generated && deletes.length + replaces.length === 0 && !soa.records[0]?.disabled) return true;
    replaces.push(rrsetOf(`version.${name}.`, 'TXT', '"2"'), rrsetOf(`${name}.`, 'NS', 'invalid.'));
  }
  for (const patch of await toPatches(deletes, replaces, { ...omit(soa, ['comments']), records }))
    await client.patchZone(name, patch);
  if (generated) await client.configureZone(name, { kind: 'Master', account: catalogAccount(target) });
  await client.notify(name);
  return true;
}

export interface CatalogKeeper extends PeriodicWorker {
  /** Call this after a zone has joined or left the catalog. */
  membersChanged: () => void;
}

export function keepCatalog(target: Target, { database, settings }: Foundations): CatalogKeeper {
  const { db, client, jobs } = target;
  // The last run may have stopped before it could announce a change.
  let changes = 1;
  let [checkAt, listAt, restUntil] = [0, 0, 0];

  async function keep(): Promise<void> {
    if (checkAt === 0) await removeDuplicateKeys(target);
    const found = await client.findZone(settings.CATALOG_ZONE);
    if (found && !canKeep(found))
      throw new ConflictError(
        `PowerDNS has a zone ${settings.CATALOG_ZONE} that is not a catalog. Set another CATALOG_ZONE.`,
      );
    await allowSecondaries(target, found ?? (await createCatalog(target)));
    await db.update(instance).set({ isRestored: false }).where(eq(instance.isRestored, true));
    if (changes === 0 && (!found || (isWrittenCatalog(found) && Date.now() >= listAt))) changes++;
    const announcing = changes;
    if (announcing === 0 || !(await announceMembers(target))) return;
    changes -= announcing;
    listAt = Date.now() + LIST_EVERY_MS;
  }

  return {
    kind: 'catalog',
    longestBackoffMs: 10_000,
    pauseMs: () => 1000,
    async run() {
      const startedAt = Date.now();
      if (startedAt < (changes === 0 ? checkAt : restUntil)) return;
      await database.exclusively('catalog', keep);
      // A round reads every member, so while thousands of zones are published, it must leave most of the time to them.
      restUntil = Date.now() + Math.min(3 * (Date.now() - startedAt), CHECK_EVERY_MS);
      checkAt = Date.now() + CHECK_EVERY_MS;
    },
    membersChanged() {
      if (changes++ === 0) jobs.wake('catalog');
    },
  };
}
