import * as z from 'zod/mini';

export const rrsetSchema = z.object({
  name: z.string(),
  // PowerDNS 4.7 accepts TYPE65400, but lists it under a name from its recursor.
  type: z.pipe(
    z.string(),
    z.transform((type) => (type === 'ADDR' ? 'TYPE65400' : type)),
  ),
  ttl: z.number(),
  records: z.array(z.object({ content: z.string(), disabled: z.optional(z.boolean()) })),
  comments: z.optional(z.array(z.object({ content: z.string() }))),
});
export type Rrset = z.infer<typeof rrsetSchema>;

export type RrsetPatch =
  (Rrset & { changetype: 'REPLACE' }) | (Pick<Rrset, 'name' | 'type'> & { changetype: 'DELETE' });

const optionalText = z._default(z.string(), '');
const optionalFlag = z._default(z.boolean(), false);

/** The zone list has only the fields up to `serial`. */
export const remoteZoneSchema = z.object({
  name: z.string(),
  kind: z._default(z.string(), 'Native'),
  account: optionalText,
  catalog: optionalText,
  serial: z.number(),
  /** The serial that PowerDNS serves. It differs from `serial` if `soa_edit` is set. */
  edited_serial: z.optional(z.number()),
  soa_edit: optionalText,
  master_tsig_key_ids: z._default(z.array(z.string()), []),
  dnssec: optionalFlag,
  nsec3param: optionalText,
  nsec3narrow: optionalFlag,
  api_rectify: optionalFlag,
  rrsets: z._default(z.array(rrsetSchema), []),
});
export type RemoteZone = z.infer<typeof remoteZoneSchema>;

export type ZoneSettings = Partial<
  Omit<RemoteZone, 'name' | 'serial' | 'edited_serial' | 'rrsets'> & { soa_edit_api: '' }
>;

export const servedSerial = (zone: RemoteZone): number => zone.edited_serial ?? zone.serial;

export const isPrimary = ({ kind }: Pick<RemoteZone, 'kind'>): boolean => kind === 'Master' || kind === 'Primary';

export const publicKeySchema = z.object({
  id: z.number(),
  active: z.boolean(),
  published: z._default(z.boolean(), true),
  dnskey: z.string(),
  ds: z._default(z.array(z.string()), []),
});
export type PublicKey = z.infer<typeof publicKeySchema>;

export const privateKeySchema = z.extend(z.omit(publicKeySchema, { id: true, ds: true }), { privatekey: z.string() });
export type PrivateKey = z.infer<typeof privateKeySchema>;

export const tsigKeySchema = z.object({ id: z.string(), name: z.string(), algorithm: z.string(), key: optionalText });
export type TsigKey = z.infer<typeof tsigKeySchema>;
