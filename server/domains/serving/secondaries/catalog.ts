import { union, xor } from 'es-toolkit';
import type { Foundations, JobsPort } from '../../../context';
import { withSerial } from '../../../contract/dns/record-sets';
import { ConflictError } from '../../../modules/errors';
import type { PeriodicWorker } from '../../core/jobs/workers';
import { isAhead } from '../../dns/records/serial';
import type { Rrset } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { installTransferKey } from './transfer-key';

/* The catalog zone (RFC 9432) tells the secondaries which zones exist. PowerDNS generates its list of members. */

const CHECK_EVERY_MS = 30_000;

/** The short timers let a secondary that missed a NOTIFY catch up within minutes. */
const soaOf = (catalog: string, serial: number): Rrset => ({
  name: `${catalog}.`,
  type: 'SOA',
  ttl: 0,
  records: [{ content: `invalid. hostmaster.invalid. ${serial} 300 30 2419200 0` }],
});

/** Creates the catalog if it is missing, and lets the secondaries transfer it. */
async function setUpCatalog(target: Target): Promise<void> {
  const { client, account, servers, settings } = target;
  const name = settings.CATALOG_ZONE;
  const keyId = await installTransferKey(target);
  const nameservers = { name: `${name}.`, type: 'NS', ttl: 0, records: [{ content: 'invalid.' }] };
  // PowerDNS sets a catalog's serial to the Unix time, so it must start below that.
  const catalog =
    (await client.findZone(name)) ??
    (await client.createZone(name, { kind: 'Producer', account }, [soaOf(name, 1), nameservers]));
  if (catalog.kind !== 'Producer')
    throw new ConflictError(`PowerDNS has a zone ${name} that is not a catalog. Set another CATALOG_ZONE.`);

  // A catalog that the operator made keeps its other keys and secondaries.
  const notified = (await client.metadata(name))['ALSO-NOTIFY'] ?? [];
  const isOwn = catalog.account === account;
  const keyIds = union(isOwn ? [] : catalog.master_tsig_key_ids, [keyId]);
  const addresses = union(
    isOwn ? [] : notified,
    servers.secondaries.map(({ address }) => address),
  );
  if (xor(keyIds, catalog.master_tsig_key_ids).length > 0)
    await client.configureZone(name, { master_tsig_key_ids: keyIds });
  if (xor(addresses, notified).length > 0) await client.setMetadata(name, 'ALSO-NOTIFY', addresses);
}

/**
 * Raises the catalog's serial and notifies the secondaries. PowerDNS would do that only once a minute, and not at all
 * when the last member is deleted. The serial never runs ahead of the clock, because PowerDNS would set it back, so this
 * returns false if the catalog was already changed in this second.
 */
async function announceMembers({ client }: Target, name: string): Promise<boolean> {
  const catalog = await client.findZone(name, { rrsets: true });
  const soa = catalog?.rrsets.find(({ type }) => type === 'SOA');
  const now = Math.floor(Date.now() / 1000);
  if (!catalog || !soa || !isAhead(now, catalog.serial)) return false;
  const records = soa.records.map(({ content }) => ({ content: withSerial(content, now) }));
  await client.patchZone(name, [{ ...soa, records, changetype: 'REPLACE' }]);
  await client.notify(name);
  return true;
}

export interface CatalogKeeper extends PeriodicWorker {
  /** Call this after a zone has joined or left the catalog. */
  membersChanged: () => void;
}

export function keepCatalog(target: Target, { database, settings }: Foundations, jobs: JobsPort): CatalogKeeper {
  // The last run may have stopped before it could announce a change.
  let changes = 1;
  let checkAt = 0;

  async function round(): Promise<void> {
    const announcing = changes;
    if (announcing === 0 && Date.now() < checkAt) return;
    await database.exclusively('catalog', async () => {
      await setUpCatalog(target);
      if (announcing > 0 && (await announceMembers(target, settings.CATALOG_ZONE))) changes -= announcing;
    });
    checkAt = Date.now() + CHECK_EVERY_MS;
  }

  return {
    kind: 'catalog',
    longestBackoffMs: 10_000,
    pauseMs: () => 1000,
    run: round,
    membersChanged() {
      if (changes++ === 0) jobs.wake('catalog');
    },
  };
}
