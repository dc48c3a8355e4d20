import { toUnicode } from '@contract/dns/idn';
import { APEX } from '@contract/dns/name-order';
import { readableValue } from '@contract/dns/readable';
import { isZonesOwn } from '@contract/dns/record-sets';
import type { SetData, SkippedRecord, TemplateRecord } from '../types';

/** A record, or the reason why a template cannot express it. */
type Conversion = TemplateRecord | string;

const VARIABLE = /%[\w-]+%/;
const LOOKS_LIKE_VARIABLE = 'A template would read the text between two % signs as a variable.';

/** A name without its final dot, unless it is one label. The zone's own name becomes a variable, so that the template fits any zone. */
function targetOf(name: string, zone: string): string {
  const bare = name.replace(/\.$/, '');
  if (bare === zone || bare.endsWith(`.${zone}`)) return `${bare.slice(0, -zone.length)}%domain%`;
  return bare.includes('.') ? bare : name;
}

function fromText({ name: host, ttl }: SetData, value: string): Conversion {
  const data = readableValue('TXT', value);
  if (data === value) return 'Its text is empty, is split into several strings, or is not printable.';
  if (data !== data.trim()) return 'A template cannot keep the spaces around its text.';
  if (/^".*"$/.test(data)) return 'A template would drop the quotes around its text.';
  if (VARIABLE.test(data)) return LOOKS_LIKE_VARIABLE;
  const [version = '', ...terms] = data.split(/ +/);
  const namesSender = terms.some((term) => !/^[+?~-]?all$/i.test(term));
  // An SPF record that allows no sender has no rules to merge, so it stays a plain TXT record.
  return version.toLowerCase() === 'v=spf1' && namesSender
    ? { type: 'SPFM', host, spfRules: terms.join(' ') }
    : { type: 'TXT', host, data, ttl };
}

function fromService({ name, ttl }: SetData, value: string, zone: string): Conversion {
  const [, service, protocol, rest = APEX] = /^(_[^.]+)\.(_[^.]+)(?:\.(.+))?$/.exec(name) ?? [];
  if (!service) return 'Its name does not start with a service and a protocol, such as _sip._tcp.';
  const [priority, weight, port] = value.split(' ').map(Number);
  const target = targetOf(value.slice(value.lastIndexOf(' ') + 1), zone);
  return { type: 'SRV', service, protocol, name: rest, priority, weight, port, target, ttl };
}

function convert(set: SetData, value: string, zone: string): Conversion {
  const { name: host, type, ttl } = set;
  if (isZonesOwn(set)) return 'Each zone has its own SOA and NS records.';
  if (type === 'TXT') return fromText(set, value);
  if (VARIABLE.test(value)) return LOOKS_LIKE_VARIABLE;
  if (type === 'SRV') return fromService(set, value, zone);
  if (type === 'ALIAS')
    return host === APEX
      ? { type: 'APEXCNAME', host, pointsTo: targetOf(value, zone), ttl }
      : 'A template can have an ALIAS only at the apex.';
  if (type === 'MX') {
    const [priority, exchange = ''] = value.split(' ');
    return { type, host, priority: Number(priority), pointsTo: targetOf(exchange, zone), ttl };
  }
  return ['A', 'AAAA', 'CNAME', 'NS'].includes(type)
    ? { type, host, pointsTo: targetOf(value, zone), ttl }
    : { type, host, data: value, ttl };
}

/** Turns a zone's record sets into the records of a template, one for each value. */
export function fromRecords(sets: SetData[], zone: string): { records: TemplateRecord[]; leftOut: SkippedRecord[] } {
  const records: TemplateRecord[] = [];
  const leftOut: SkippedRecord[] = [];
  for (const set of sets) {
    const reasons = new Set<string>();
    for (const value of set.values) {
      const converted = convert(set, value, zone);
      if (typeof converted === 'string') reasons.add(converted);
      else records.push(converted);
    }
    for (const reason of reasons) leftOut.push({ type: set.type, host: toUnicode(set.name), reason });
  }
  return { records, leftOut };
}
