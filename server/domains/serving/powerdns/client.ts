import * as z from 'zod/mini';
import type { Dialect } from '../../../contract/dns/fields/field-kind';
import { ControlPlaneError } from '../../../modules/errors';
import { mapInTurns } from '../../../modules/turns';
import { Connection, UPSTREAM } from './connection';
import {
  type PrivateKey,
  privateKeySchema,
  type PublicKey,
  publicKeySchema,
  type RemoteZone,
  remoteZoneSchema,
  type Rrset,
  type RrsetPatch,
  rrsetSchema,
  type TsigKey,
  tsigKeySchema,
  type ZoneSettings,
} from './schemas';

/** PowerDNS may be upgraded while the portal runs. */
const VERSION_KEPT_MS = 60_000;

/** In a zone ID, PowerDNS escapes every byte except letters, digits, dots and hyphens as `=XX`. */
export const zoneId = (zone: string): string =>
  `${zone}.`.replace(/[^a-z0-9.-]/gi, (char) => `=${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);

const pathOf = (zone: string): string => `/zones/${zoneId(zone)}`;

/** A development build has no version number, and is taken for the newest. */
export function dialectOf(version: string): Dialect {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major === 4 ? '4' : major === 5 && minor === 0 ? '5.0' : '5.1';
}

function readReply<T>(schema: z.ZodMiniType<T>, reply: unknown): T {
  const parsed = schema.safeParse(reply);
  if (!parsed.success)
    throw new ControlPlaneError(UPSTREAM, 'gave an answer in an unknown format. Check PDNS_API_URL.');
  return parsed.data;
}

/** A zone can have very many record sets, so they are validated in turns. */
const uncheckedZoneSchema = z.extend(remoteZoneSchema, { rrsets: z.optional(z.custom<unknown[]>(Array.isArray)) });

interface ReadOptions {
  shortTimeout: boolean;
}

/** A client for PowerDNS's HTTP API. Zone names have no trailing dot, as in the rest of the portal. */
export class PowerDnsClient extends Connection {
  #dialect?: { value: Dialect; expiresAt: number };

  async #get<T>(path: string, schema: z.ZodMiniType<T>, options?: ReadOptions): Promise<T> {
    return readReply(schema, await this.send('GET', path, undefined, options));
  }

  // The server

  async version(): Promise<string> {
    return (await this.#get('', z.object({ version: z.string() }), { shortTimeout: true })).version;
  }

  async dialect(): Promise<Dialect> {
    if (!this.#dialect || this.#dialect.expiresAt < Date.now())
      this.#dialect = { value: dialectOf(await this.version()), expiresAt: Date.now() + VERSION_KEPT_MS };
    return this.#dialect.value;
  }

  async configuration(): Promise<Map<string, string>> {
    const schema = z.array(z.object({ name: z.string(), value: z.string() }));
    return new Map(
      (await this.#get('/config', schema, { shortTimeout: true })).map(({ name, value }) => [name, value]),
    );
  }

  /**
   * Clears cached answers at and below the name, such as a REFUSED answer from before the zone existed.
   *
   * PowerDNS clears its caches itself after a patch or a deletion, but a query that arrives at that moment can put the
   * old answer back for 20 s. So those are followed by a flush too.
   */
  async flushCache(zone: string): Promise<void> {
    await this.send('PUT', `/cache/flush?domain=${encodeURIComponent(`${zone}.`)}`);
  }

  // Zones

  /** The variants of a zone in PowerDNS 5's views are left out. Their names have no trailing dot. */
  async listZones(options?: Partial<ReadOptions> & { only?: string }): Promise<RemoteZone[]> {
    const filter = options?.only ? `&zone=${encodeURIComponent(`${options.only}.`)}` : '';
    const shortTimeout = options?.shortTimeout ?? false;
    const zones = await this.#get(`/zones?dnssec=false${filter}`, z.array(remoteZoneSchema), { shortTimeout });
    return zones.filter(({ name }) => name.endsWith('.'));
  }

  /** Undefined on a 404, which may come from a proxy. Use `findZone` before acting on a zone's absence. */
  async peekZone(zone: string, { rrsets = false, shortTimeout = false } = {}): Promise<RemoteZone | undefined> {
    try {
      const found = await this.#get(`${pathOf(zone)}?rrsets=${rrsets}`, uncheckedZoneSchema, { shortTimeout });
      return { ...found, rrsets: await mapInTurns(found.rrsets ?? [], (set) => readReply(rrsetSchema, set)) };
    } catch (error) {
      if (error instanceof ControlPlaneError && error.upstreamStatus === 404) return undefined;
      throw error;
    }
  }

  /** A zone counts as missing only if PowerDNS's zone list does not have it either. */
  async findZone(zone: string, { rrsets = false } = {}): Promise<RemoteZone | undefined> {
    const found = await this.peekZone(zone, { rrsets });
    if (found || (await this.listZones({ only: zone })).length === 0) return found;
    throw new ControlPlaneError(UPSTREAM, `answered 404 for ${zone}, although it lists that zone.`, 404);
  }

  /** With an empty `soa_edit_api`, PowerDNS does not change the serial that the portal sets. */
  async createZone(zone: string, settings: ZoneSettings, rrsets: Rrset[]): Promise<RemoteZone> {
    const body = { kind: 'Native', ...settings, name: `${zone}.`, soa_edit_api: '', rrsets };
    return remoteZoneSchema.parse(await this.send('POST', '/zones?rrsets=false', body));
  }

  async configureZone(zone: string, settings: ZoneSettings): Promise<void> {
    await this.send('PUT', pathOf(zone), settings);
  }

  async patchZone(zone: string, rrsets: RrsetPatch[]): Promise<void> {
    await this.send('PATCH', pathOf(zone), { rrsets });
    await this.flushCache(zone);
  }

  async deleteZone(zone: string): Promise<void> {
    await this.send('DELETE', pathOf(zone));
    await this.flushCache(zone);
  }

  async metadata(zone: string): Promise<Record<string, string[]>> {
    const schema = z.array(z.object({ kind: z.string(), metadata: z.array(z.string()) }));
    return Object.fromEntries(
      (await this.#get(`${pathOf(zone)}/metadata`, schema)).map((each) => [each.kind, each.metadata]),
    );
  }

  async setMetadata(zone: string, kind: string, metadata: string[]): Promise<void> {
    await this.send('PUT', `${pathOf(zone)}/metadata/${encodeURIComponent(kind)}`, { kind, metadata });
  }

  // Transfers

  async notify(zone: string): Promise<void> {
    await this.send('PUT', `${pathOf(zone)}/notify`, undefined, { shortTimeout: true });
  }

  /** The list has no secrets. */
  tsigKeys(): Promise<TsigKey[]> {
    return this.#get('/tsigkeys', z.array(tsigKeySchema));
  }

  tsigKey(id: string): Promise<TsigKey> {
    return this.#get(`/tsigkeys/${id}`, tsigKeySchema);
  }

  async createTsigKey(key: Omit<TsigKey, 'id'>): Promise<TsigKey> {
    return tsigKeySchema.parse(await this.send('POST', '/tsigkeys', key));
  }

  async deleteTsigKey(id: string): Promise<void> {
    await this.send('DELETE', `/tsigkeys/${id}`);
  }

  // Signing

  publicKeys(zone: string, options?: ReadOptions): Promise<PublicKey[]> {
    return this.#get(`${pathOf(zone)}/cryptokeys`, z.array(publicKeySchema), options);
  }

  /** Only for the encrypted copy in the database. The result must never reach a reply or a log. */
  privateKey(zone: string, id: number): Promise<PrivateKey> {
    return this.#get(`${pathOf(zone)}/cryptokeys/${id}`, privateKeySchema);
  }

  async importKey(zone: string, { dnskey, ...key }: PrivateKey): Promise<void> {
    const keytype = dnskey.startsWith('257 ') ? 'ksk' : 'zsk';
    await this.send('POST', `${pathOf(zone)}/cryptokeys`, { ...key, keytype });
  }

  /**
   * With an SQL backend, a DNS query that arrives while signing is being changed leaves the old keys in PowerDNS's
   * cache for 30 s. PowerDNS then uses the old keys to answer, to rectify and to report `dnssec`. Listing the keys
   * refreshes that cache. A cache flush does not.
   */
  async isSigned(zone: string): Promise<boolean> {
    await this.publicKeys(zone);
    return (await this.findZone(zone))?.dnssec ?? false;
  }

  async setSigning(zone: string, dnssec: boolean): Promise<void> {
    if ((await this.isSigned(zone)) === dnssec) return;
    await this.configureZone(zone, { dnssec });
    if ((await this.isSigned(zone)) !== dnssec)
      throw new ControlPlaneError(UPSTREAM, `has not turned signing ${dnssec ? 'on' : 'off'}.`, 500);
  }
}
