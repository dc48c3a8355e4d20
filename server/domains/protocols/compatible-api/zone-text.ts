import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { absoluteName, APEX, readName } from '../../../contract/dns/names';
import { isZonesOwn } from '../../../contract/dns/record-sets';
import { readValue } from '../../../contract/dns/record-values';
import { FileNotes } from '../../../contract/zone-file/file-notes';
import { fileRecords } from '../../../contract/zone-file/file-records';
import { readZoneFile } from '../../../contract/zone-file/read-zone-file';
import { ZoneFileError } from '../../../contract/zone-file/zone-file-error';
import { ValidationError } from '../../../modules/errors';
import type { Rrset } from './schemas';

const atLine = (line: number, message: string): ValidationError =>
  new ValidationError([], `zone, line ${line}: ${message}`);

/** An import leaves out the SOA and the apex NS records. A client that creates a zone expects them to be used. */
function ownRrsets(text: string, zone: string): Rrset[] {
  const found = new Map<string, Rrset>();
  for (const { owner, type, ttl, value, origin, line, otherClass } of fileRecords(text, `${zone}.`, new FileNotes())) {
    if (owner !== `${zone}.` || (type !== 'SOA' && type !== 'NS')) continue;
    if (otherClass) throw atLine(line, 'Only class IN is served.');
    const content = attempt(() => readValue(type, value, (target) => readName(target, origin)));
    if (content instanceof DnsError) throw atLine(line, content.message);
    const rrset = found.get(type) ?? { name: owner, type, ttl, records: [] };
    rrset.records?.push({ content });
    found.set(type, rrset);
  }
  return [...found.values()];
}

/** Reads a zone file. The response cannot list skipped records, so a file with one is refused. */
export function readZoneText(text: string, zone: string): Rrset[] {
  try {
    const { sets, skipped } = readZoneFile(Buffer.from(text), { zone });
    const lost = skipped.find((record) => record.name !== APEX || !isZonesOwn(record));
    if (lost) throw atLine(lost.line, `${lost.name} ${lost.type}: ${lost.reason}`);
    const others = sets.map(({ name, type, ttl, values, comment }) => ({
      name: absoluteName(name, zone),
      type,
      ttl,
      records: values.map((content) => ({ content })),
      comments: comment ? [{ content: comment }] : undefined,
    }));
    return [...ownRrsets(text, zone), ...others];
  } catch (error) {
    if (!(error instanceof ZoneFileError)) throw error;
    const [first] = error.lines;
    throw first ? atLine(first.line, first.message) : new ValidationError([], `zone: ${error.message}`);
  }
}
