import * as z from 'zod/mini';
import { formatCount } from '../../../contract/dns/limits';
import { listOf } from '../../../contract/lists';
import { isStorable } from '../../../contract/text';
import { zoneNameSchema } from '../../../contract/zones';

/* Clients send extra fields. They are ignored, as in PowerDNS. */

/** Not trimmed, because a client compares what it reads with what it sent. */
const exactText = (most: number): z.ZodMiniString<string> =>
  z
    .string()
    .check(
      z.maxLength(most, `Use at most ${formatCount(most)} characters.`),
      z.refine(isStorable, 'This contains a character that cannot be stored.'),
    );

/** PowerDNS also accepts a number in a string. */
const numberSchema = z.union([z.number(), z.pipe(z.string().check(z.regex(/^\d+$/)), z.transform(Number))], {
  error: 'Use a whole number.',
});

const commentSchema = z.object({
  content: exactText(1000),
  account: z.nullish(exactText(100)),
  modified_at: z.nullish(numberSchema),
});

const rrsetSchema = z.object({
  name: z.string().check(z.endsWith('.', 'A name must end in a dot.')),
  type: z.string(),
  ttl: z.nullish(numberSchema),
  changetype: z.optional(z.string().check(z.toUpperCase(), z.regex(/^(REPLACE|DELETE)$/, 'Use REPLACE or DELETE.'))),
  records: z.nullish(listOf(z.object({ content: z.string(), disabled: z.nullish(z.boolean()) }))),
  comments: z.nullish(listOf(commentSchema, 100, 'Give at most 100 comments.')),
});
export type Rrset = z.infer<typeof rrsetSchema>;

/** Several entries may name the same record set, so there can be more of them than a change has edits. */
const rrsetsSchema = listOf(rrsetSchema, 50_000);

export const patchSchema = z.object({ rrsets: rrsetsSchema });

/** Clients send an empty value for a field that they do not use. Any other value would have to be ignored. */
const unsupported = (reason: string): z.ZodMiniType =>
  z.optional(z.unknown().check(z.refine((value) => (Array.isArray(value) ? value.length === 0 : !value), reason)));

const NO_SECONDARIES = 'The portal cannot be a secondary for a zone. Import the zone instead.';
const SET_BY_OPERATOR = 'The portal’s operator sets up zone transfers, so this cannot be set here.';

const settings = {
  kind: z.nullish(
    z.string().check(
      z.trim(),
      z.toLowerCase(),
      z.refine((kind) => kind !== 'slave' && kind !== 'secondary', { error: NO_SECONDARIES, abort: true }),
      z.regex(/^(native|master|primary|)$/, 'Use Native or Master.'),
    ),
  ),
  account: z.nullish(exactText(100)),
  soa_edit_api: z.nullish(exactText(100)),
  api_rectify: z.nullish(z.boolean()),
  dnssec: z.nullish(z.boolean()),
  nsec3param: z.nullish(z.string()),
  nsec3narrow: z.nullish(z.boolean()),
  masters: unsupported(NO_SECONDARIES),
  slave_tsig_key_ids: unsupported(NO_SECONDARIES),
  master_tsig_key_ids: unsupported(SET_BY_OPERATOR),
  catalog: unsupported(SET_BY_OPERATOR),
  soa_edit: unsupported('The portal manages the serial, so this cannot be set.'),
  presigned: unsupported('Presigned zones are not supported. Set dnssec to have the zone signed here.'),
};

const ONLY_AT_CREATION = 'This applies only to a new zone. Change records with PATCH.';

export const updateSchema = z.object({
  ...settings,
  rrsets: unsupported(ONLY_AT_CREATION),
  nameservers: unsupported(ONLY_AT_CREATION),
  zone: unsupported(ONLY_AT_CREATION),
});
export type ZoneSettings = Pick<z.infer<typeof updateSchema>, keyof typeof settings>;

export const creationSchema = z.object({
  name: zoneNameSchema,
  ...settings,
  nameservers: z.nullish(listOf(z.string())),
  rrsets: z.nullish(rrsetsSchema),
  zone: z.nullish(z.string()),
  serial: z.nullish(z.uint32('Use a whole number from 0 to 4294967295.')),
});
export type Creation = z.infer<typeof creationSchema>;

export const searchSchema = z.object({
  q: exactText(1000).check(z.minLength(1, 'Give the text to search for.')),
  max: z.optional(z.pipe(z.string().check(z.regex(/^\d*$/, 'Use a whole number.')), z.transform(Number))),
  object_type: z._default(z.enum(['', 'all', 'zone', 'record', 'comment'], 'Use all, zone, record or comment.'), 'all'),
});
export type Search = z.infer<typeof searchSchema>;
