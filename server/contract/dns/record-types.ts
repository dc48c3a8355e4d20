import { DnsError, UnservableError } from './dns-error';
import type { FieldKind } from './fields/field-kind';
import { host, hostOrNone, ipv4, ipv6, mailbox, name } from './fields/hosts';
import { altitude, extent, latitude, longitude } from './fields/location';
import { naptrRule } from './fields/naptr-rule';
import { certificateType, digestType, duration, keyAlgorithm, uint16, uint32, uint8 } from './fields/numbers';
import { addressPrefixes, hardwareAddress, ipsecGateway, opaqueData, syncedTypes } from './fields/rare';
import { serviceParams } from './fields/service-params';
import { base64, hex, longString, shortString, tag, text } from './fields/strings';
import { isNamedType, type NamedType, RECORD_TYPES, type RecordType } from './record-type-names';

export interface Field {
  label: string;
  kind: FieldKind;
  example: string;
  hint: string;
  /** Common values, for a form to offer. */
  suggestions?: string[];
}

/** Describes a record type. Parsing, printing, validation and the form are all derived from it. */
export interface RecordDescription {
  /** The type's number in DNS messages. */
  code: number;
  purpose: string;
  fields: Field[];
  /** A name can have only one value of this type. */
  single?: boolean;
  /** Validates several fields together. Its error is shown at the last field. */
  check?: (fields: string[]) => void;
  /** Set if the wire format has a prefix before the fields, or has the fields in a different order. */
  wire?: { prefix: string; order: number[] };
}

const field = (label: string, kind: FieldKind, example: string, hint: string, suggestions?: string[]): Field => ({
  label,
  kind,
  example,
  hint,
  suggestions,
});

/** BIND refuses a zone in which a digest has the wrong length for the type in the field before it. */
function digestLength(bytesByType: Record<string, number>): (fields: string[]) => void {
  return (fields) => {
    const [type = '', digest = ''] = fields.slice(-2);
    const bytes = bytesByType[type];
    if (bytes && digest.length !== bytes * 2) {
      throw new DnsError(`A digest of type ${type} must have ${bytes * 2} digits, but this has ${digest.length}.`);
    }
  };
}

function notReserved([type]: string[]): void {
  if (type === '0') throw new UnservableError('Certificate type 0 is reserved, and PowerDNS refuses it.');
}

const optionalBase64: FieldKind = {
  ...base64,
  optional: true,
  read: (tokens, resolve) => (tokens.length > 0 ? base64.read(tokens, resolve) : ''),
};

/** BIND refuses a record with no key, and PowerDNS drops the key of algorithm 0. */
function keyMatchesAlgorithm([, gateway = '', key]: string[]): void {
  if (!key || gateway.split(' ')[1] === '0')
    throw new UnservableError('Not every nameserver can serve this. Give a key, with algorithm 1 or 2.');
}

const priority = field('Priority', uint16, '10', 'Lower is tried first.');
const weight = field('Weight', uint16, '5', 'Share of traffic at equal priority.');
const algorithm = field('Algorithm', keyAlgorithm, '13', '13 is ECDSA P-256, 8 is RSA.');
const SHA256_EXAMPLE = '9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08';

const certificateAssociation = [
  field('Usage', uint8, '3', '3 pins the certificate, 2 its CA.'),
  field('Selector', uint8, '1', '0 whole certificate, 1 its key.'),
  field('Matching type', uint8, '1', '0 exact, 1 SHA-256, 2 SHA-512.'),
  field('Data', hex, SHA256_EXAMPLE, 'The certificate or its digest, in hexadecimal.'),
];

const serviceBinding = {
  fields: [
    field('Priority', uint16, '1', '0 makes it an alias.'),
    field('Target', name, '.', 'The host that serves it, or “.” for this name.'),
    field(
      'Parameters',
      serviceParams,
      'alpn=h2,h3 port=443',
      'Any of alpn, port, ipv4hint, ipv6hint, ech, mandatory, no-default-alpn, dohpath.',
    ),
  ],
  check([rank, , params]: string[]): void {
    if (rank === '0' && params) throw new UnservableError('An alias (priority 0) takes no parameters.');
  },
};

// prettier-ignore
export const DESCRIPTIONS: Record<NamedType, RecordDescription> = {
  A: { code: 1, purpose: 'IPv4 address', fields: [field('IPv4 address', ipv4, '192.0.2.1', 'Where this name points.')] },
  AAAA: { code: 28, purpose: 'IPv6 address', fields: [field('IPv6 address', ipv6, '2001:db8::1', 'Where this name points.')] },
  AFSDB: { code: 18, purpose: 'AFS database server', fields: [
    field('Subtype', uint16, '1', '1 for AFS, 2 for DCE.'),
    field('Host', name, 'afs.example.net', 'The database server.'),
  ] },
  // The portal publishes A and AAAA records for it. The number is that of PowerDNS's own ALIAS, as in its transfers.
  ALIAS: { code: 65_401, purpose: 'The addresses of another name, also at the apex', single: true, fields: [
    field('Target', host, 'lb.example.net', 'The portal looks up its addresses, and serves them as A and AAAA records.'),
  ] },
  APL: { code: 42, purpose: 'List of address blocks', fields: [
    field('Blocks', addressPrefixes, '1:192.0.2.0/24 !2:2001:db8::/32', '1: is IPv4 and 2: is IPv6. “!” excludes a block.'),
  ] },
  CAA: { code: 257, purpose: 'Who may issue certificates', fields: [
    field('Flags', uint8, '0', '128 marks the tag as critical.'),
    field('Tag', tag, 'issue', 'issue, issuewild or iodef.', ['issue', 'issuewild', 'issuemail', 'iodef']),
    field('Value', longString, 'letsencrypt.org', 'The authority’s domain, “;” for none, or a URL for reports.'),
  ] },
  CERT: { code: 37, purpose: 'Certificate', check: notReserved, fields: [
    field('Certificate type', certificateType, '1', '1 is X.509, 3 is OpenPGP.'),
    field('Key tag', uint16, '12345', '0 if there is none.'),
    algorithm,
    field('Certificate', base64, 'TUlJQg==', 'In Base64.'),
  ] },
  CNAME: { code: 5, purpose: 'Alias of another name', single: true, fields: [
    field('Target', name, 'lb.example.net', 'A full name, or one label for a name in this zone.'),
  ] },
  CSYNC: { code: 62, purpose: 'Asks the parent zone to copy records', fields: [
    field('Serial', uint32, '0', 'The lowest serial that the parent may copy from.'),
    field('Flags', uint16, '1', '1 acts at once, 2 checks the serial, 3 does both.'),
    field('Types', syncedTypes, 'A NS AAAA', 'Any of A, NS and AAAA.'),
  ] },
  DHCID: { code: 49, purpose: 'DHCP client that owns this name', fields: [field('Identifier', base64, 'AAIBY2/AuCccgoJbsaxcQc9TUapptP69lOjxfNuVAA2kjEA=', 'In Base64.')] },
  DNAME: { code: 39, purpose: 'Alias of a whole subtree', single: true, fields: [
    field('Target', name, 'example.net', 'Names below this one map to names below the target.'),
  ] },
  DS: { code: 43, purpose: 'Key of a signed subdomain', check: digestLength({ 1: 20, 2: 32, 4: 48 }), fields: [
    field('Key tag', uint16, '12345', 'Identifies the subdomain’s key.'),
    algorithm,
    field('Digest type', digestType, '2', '2 is SHA-256.'),
    field('Digest', hex, SHA256_EXAMPLE, 'In hexadecimal.'),
  ] },
  EUI48: { code: 108, purpose: 'MAC address', fields: [field('Address', hardwareAddress(6), '00-00-5e-00-53-2a', 'Six bytes.')] },
  EUI64: { code: 109, purpose: '64-bit hardware address', fields: [field('Address', hardwareAddress(8), '00-00-5e-ef-10-00-00-2a', 'Eight bytes.')] },
  HINFO: { code: 13, purpose: 'Host information', fields: [
    field('CPU', shortString, 'ARM64', 'The kind of machine.'),
    field('Operating system', shortString, 'Linux', 'What it runs.'),
  ] },
  HTTPS: { code: 65, purpose: 'How to reach a website', ...serviceBinding },
  IPSECKEY: { code: 45, purpose: 'IPsec key', check: keyMatchesAlgorithm, fields: [
    field('Precedence', uint8, '10', 'Lower is tried first.'),
    field('Gateway', ipsecGateway, '1 2 192.0.2.38', 'Its type (0 none, 1 IPv4, 2 IPv6, 3 name), the key’s algorithm (0 none, 1 DSA, 2 RSA), and the gateway or “.”.'),
    field('Public key', optionalBase64, 'AQNRU3mG7TVTO2BkR47usntb102uFJtugbo6BSGvgqt4AQ==', 'In Base64.'),
  ] },
  KX: { code: 36, purpose: 'Key exchanger', fields: [priority, field('Exchanger', name, 'kx.example.net', 'A host name.')] },
  LOC: { code: 29, purpose: 'Place on Earth', wire: { prefix: '\0', order: [3, 4, 5, 0, 1, 2] }, fields: [
    field('Latitude', latitude, '52 22 23 N', 'Degrees, minutes, seconds.'),
    field('Longitude', longitude, '4 53 32 E', 'Degrees, minutes, seconds.'),
    field('Altitude', altitude, '-2m', 'In metres.'),
    field('Size', extent('1m'), '1m', 'Only its first digit is kept.'),
    field('Horizontal precision', extent('10000m'), '10000m', 'Only its first digit is kept.'),
    field('Vertical precision', extent('10m'), '10m', 'Only its first digit is kept.'),
  ] },
  MX: { code: 15, purpose: 'Mail server', fields: [
    priority,
    field('Mail server', hostOrNone, 'mail.example.net', 'A host name. For no mail, use “.” with priority 0.'),
  ] },
  NAPTR: { code: 35, purpose: 'Rewrite rule', fields: [
    field('Order', uint16, '100', 'Lower is applied first.'),
    field('Preference', uint16, '10', 'Used if the order is equal.'),
    field('Flags', { ...shortString, optional: true }, 'u', 'u, s, a, p or empty.'),
    field('Service', { ...shortString, optional: true }, 'E2U+sip', 'What the rule leads to.'),
    field('Rule', { ...naptrRule, optional: true }, '!^.*$!sip:info@example.com!', '!pattern!replacement!, or empty.'),
    field('Replacement', name, '.', 'The next name to look up, or “.” if there is a rule.'),
  ] },
  NS: { code: 2, purpose: 'Nameserver of a subdomain', fields: [
    field('Nameserver', host, 'ns1.example.net', 'A server that answers for this name.'),
  ] },
  OPENPGPKEY: { code: 61, purpose: 'OpenPGP key', fields: [field('Public key', base64, 'bVFFTg==', 'In Base64, without armour lines.')] },
  PTR: { code: 12, purpose: 'Name of an IP address', fields: [
    field('Target', name, 'host.example.net', 'The host name of this IP address.'),
  ] },
  RP: { code: 17, purpose: 'Responsible person', fields: [
    field('Mailbox', mailbox, 'admin@example.com', 'An email address, or “.” for none.'),
    field('Details', name, '.', 'A name with a TXT record, or “.” for none.'),
  ] },
  SMIMEA: { code: 53, purpose: 'S/MIME certificate', fields: certificateAssociation },
  SOA: { code: 6, purpose: 'Start of authority', single: true, fields: [
    field('Primary nameserver', name, 'ns1.example.net', 'The zone’s primary server.'),
    field('Contact', mailbox, 'hostmaster@example.com', 'Who is responsible for the zone.'),
    field('Serial', uint32, '1', 'The portal raises it with each change.'),
    field('Refresh', duration, '3h', 'How often secondaries check.'),
    field('Retry', duration, '1h', 'Wait after a failed check.'),
    field('Expire', duration, '1w', 'When secondaries give up.'),
    field('Negative TTL', duration, '1h', 'How long “no such name” is cached.'),
  ] },
  SPF: { code: 99, purpose: 'Sender policy (obsolete: use TXT)', fields: [field('Policy', text, 'v=spf1 mx -all', 'Mail servers read only the TXT form.')] },
  SRV: { code: 33, purpose: 'Where a service runs', fields: [
    priority,
    weight,
    field('Port', uint16, '5060', 'Where it listens.'),
    field('Target', hostOrNone, 'sip.example.net', 'A host name, or “.” for no service.'),
  ] },
  SSHFP: { code: 44, purpose: 'SSH host key', check: digestLength({ 1: 20, 2: 32 }), fields: [
    field('Algorithm', uint8, '4', '1 RSA, 3 ECDSA, 4 Ed25519.'),
    field('Fingerprint type', uint8, '2', '2 is SHA-256.'),
    field('Fingerprint', hex, SHA256_EXAMPLE, 'As ssh-keygen -r prints it.'),
  ] },
  SVCB: { code: 64, purpose: 'How to reach a service', ...serviceBinding },
  TLSA: { code: 52, purpose: 'TLS certificate (DANE)', fields: certificateAssociation },
  TXT: { code: 16, purpose: 'Text', fields: [
    field('Text', text, 'v=spf1 mx -all',
      'Saved as typed, at any length. Start with a quote to write zone-file strings.'),
  ] },
  URI: { code: 256, purpose: 'URI of a service', fields: [
    priority,
    weight,
    field('Target', longString, 'https://example.com/', 'A full URI.'),
  ] },
};

const OPAQUE_FIELDS = [field('Data', opaqueData, '\\# 2 abcd', 'The length in bytes, then the bytes in hexadecimal.')];

export const descriptionOf = (type: RecordType): RecordDescription =>
  isNamedType(type)
    ? DESCRIPTIONS[type]
    : { code: Number(type.slice(4)), purpose: 'A type known only by its number', fields: OPAQUE_FIELDS };

const NAMES_BY_CODE = new Map(RECORD_TYPES.map((type) => [DESCRIPTIONS[type].code, type]));

export const typeWithCode = (code: number): string => NAMES_BY_CODE.get(code) ?? `TYPE${code}`;
