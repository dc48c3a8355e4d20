import { cite, DnsError } from '../../../../contract/dns/dns-error';
import { lexValue, type Token } from '../../../../contract/dns/lexer';
import { isRecordType } from '../../../../contract/dns/record-type-names';
import type { FileRecord } from '../../../../contract/zone-file/file-records';
import { isText } from '../../../../contract/zone-file/record-head';
import { ZoneFileError } from '../../../../contract/zone-file/zone-file-error';
import { literal, readEach, type Reading, readOwner, readTtl, recordOf, requireType, skip } from './records';
import { child, entriesOf, field, lineOf, listOf, type Node, optionalField, readTree, textOf } from './tree';

/* A zone file of octoDNS's YamlProvider: each key is a name, and has one record set or a list of them. */

const KNOWN_KEYS = new Set(['type', 'ttl', 'value', 'values', 'octodns', 'dynamic', 'geo']);

const unescapeSemicolons = (text: string): string => text.replaceAll('\\;', ';');

/** Each field must be one word, so that none can be read as its neighbour. */
const words = (value: Node, keys: string): Token[] =>
  keys.split(' ').map((key) => ({ text: field(value, key).trim(), quoted: false, glued: false }));

const string = (value: Node, key: string): Token => literal(unescapeSemicolons(optionalField(value, key) ?? ''));

/** octoDNS joins the strings of a quoted text, and splits the result again at 255 bytes. */
const readText = (text: string): Token[] => [
  literal(unescapeSemicolons(text.replace(/^"(.*)"$/s, '$1').replaceAll('" "', ''))),
];

/** A rule that octoDNS copied from a zone file still has its backslashes doubled. */
function naptrRule(value: Node): Token {
  const text = optionalField(value, 'regexp') ?? '';
  return text.includes('\\\\') ? { text, quoted: true, glued: false } : string(value, 'regexp');
}

function serviceBinding(value: Node): Token[] {
  const params = child(value, 'svcparams');
  const written = Array.from(params ? entriesOf(params) : [], ([key, param]) => {
    const items = listOf(param).map((item) => textOf(item, cite(key)));
    return items.length > 0 ? `${key}="${items.join(',')}"` : key;
  });
  return [...words(value, 'svcpriority targetname'), ...lexValue(written.join(' '))];
}

const COORDINATES =
  'lat_degrees lat_minutes lat_seconds lat_direction long_degrees long_minutes long_seconds long_direction';

/** The types whose values have named fields. MX and DS also have older names for them. */
const FIELDS: Record<string, (value: Node) => Token[]> = {
  CAA: (value) => [
    ...lexValue(optionalField(value, 'flags') ?? '0'),
    ...words(value, 'tag'),
    literal(unescapeSemicolons(field(value, 'value'))),
  ],
  DS: (value) =>
    words(
      value,
      child(value, 'public_key') ? 'flags protocol algorithm public_key' : 'key_tag algorithm digest_type digest',
    ),
  HTTPS: serviceBinding,
  LOC: (value) => words(value, `${COORDINATES} altitude size precision_horz precision_vert`),
  MX: (value) => [
    ...words(value, child(value, 'priority') ? 'priority' : 'preference'),
    ...words(value, child(value, 'value') ? 'value' : 'exchange'),
  ],
  NAPTR: (value) => [
    ...words(value, 'order preference'),
    string(value, 'flags'),
    string(value, 'service'),
    naptrRule(value),
    ...words(value, 'replacement'),
  ],
  SRV: (value) => words(value, 'priority weight port target'),
  SSHFP: (value) => words(value, 'algorithm fingerprint_type fingerprint'),
  SVCB: serviceBinding,
  TLSA: (value) => [
    ...words(value, 'certificate_usage selector matching_type'),
    ...lexValue(field(value, 'certificate_association_data')),
  ],
  URI: (value) => [...words(value, 'priority weight'), literal(field(value, 'target'))],
};

function readValue(type: string, value: Node): Token[] {
  // These records are listed as skipped, so their values are not needed.
  if (!isRecordType(type) || type === 'SOA') return [];
  if (isText(type)) return readText(textOf(value));
  return (value.content instanceof Map && FIELDS[type]?.(value)) || lexValue(textOf(value));
}

const isOn = (node: Node | undefined): boolean =>
  typeof node?.content === 'string' && /^(true|yes|on)$/i.test(node.content);

function warnOfUnusedFields(set: Node, { notes }: Reading): void {
  const warn = (kind: string, message: string): void => notes.warn(kind, set.line, message);
  const options = child(set, 'octodns');
  if (child(set, 'dynamic') ?? child(set, 'geo'))
    warn('dynamic', 'The “dynamic” and “geo” rules are not imported. Everyone gets this record’s default values.');
  if (child(options, 'included') ?? child(options, 'excluded'))
    warn('providers', 'octoDNS sends this record to only some providers. It is imported.');
  if (isOn(child(child(options, 'cloudflare'), 'proxied')))
    warn('proxied', 'This record was behind Cloudflare’s proxy. Here it resolves directly to its value.');
  for (const key of entriesOf(set).keys())
    if (!KNOWN_KEYS.has(key)) warn('field', `The field ${cite(key)} is ignored.`);
}

function readSet(name: string, set: Node, reading: Reading): FileRecord[] {
  if (entriesOf(set).has('name')) throw new DnsError('In octoDNS, a record’s name is its key. It has no field “name”.');
  const written = field(set, 'type');
  const head = {
    owner: readOwner(name, set.line, reading),
    // A provider's own type has a name such as Route53Provider/ALIAS.
    type: /^\w{1,60}\/\w{1,20}$/.test(written) ? written : requireType(written),
    ttl: readTtl(optionalField(set, 'ttl')),
  };
  if (isOn(child(child(set, 'octodns'), 'ignored'))) {
    skip(head, set.line, 'The record is marked as ignored, so octoDNS does not publish it.', reading);
    return [];
  }
  warnOfUnusedFields(set, reading);
  const [one, many] = [child(set, 'value'), child(set, 'values')];
  if (one && many) reading.notes.warn('both', one.line, 'This record also has “values”, so its “value” is ignored.');
  const values = listOf(many ?? one);
  if (values.length === 0) throw new DnsError('The record has no “value” or “values”.');
  return values.map((value) => recordOf(head, readValue(head.type, value), lineOf(value, set), reading.zone));
}

function* setsIn(roots: Node[]): Iterable<{ name: string; set: Node; line: number }> {
  for (const { line, content } of roots) {
    if (!(content instanceof Map))
      throw new ZoneFileError('This YAML is not from octoDNS or Google Cloud.', [
        { line, message: 'Expected record names as keys.' },
      ]);
    for (const [name, sets] of content) {
      for (const item of Array.isArray(sets.content) ? sets.content : [sets]) {
        const set = { ...item, line: lineOf(item, sets) };
        yield { name, set, line: set.line };
      }
    }
  }
}

export const octoDnsRecords = (text: string, reading: Reading): Iterable<FileRecord> =>
  readEach(setsIn(readTree(text)), reading.notes, ({ name, set }) => readSet(name, set, reading));
