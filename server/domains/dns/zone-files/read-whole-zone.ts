import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { APEX, readName } from '../../../contract/dns/names';
import { isZonesOwn } from '../../../contract/dns/record-sets';
import { readValue } from '../../../contract/dns/record-values';
import { FileNotes } from '../../../contract/zone-file/file-notes';
import { fileRecords } from '../../../contract/zone-file/file-records';
import { readZoneFile, type ZoneFile } from '../../../contract/zone-file/read-zone-file';
import type { FileSet } from '../../../contract/zone-file/set-collector';
import { ZoneFileError } from '../../../contract/zone-file/zone-file-error';
import { ValidationError } from '../../../modules/errors';

const atLine = (line: number, message: string): ValidationError =>
  new ValidationError([], `zone, line ${line}: ${message}`);

function ownSets(text: string, zone: string): FileSet[] {
  const found = new Map<string, FileSet>();
  for (const { owner, type, ttl, value, origin, line, otherClass } of fileRecords(text, `${zone}.`, new FileNotes())) {
    if (owner !== `${zone}.` || (type !== 'SOA' && type !== 'NS')) continue;
    if (otherClass) throw atLine(line, 'Only class IN is served.');
    const content = attempt(() => readValue(type, value, (target) => readName(target, origin)));
    if (content instanceof DnsError) throw atLine(line, content.message);
    const set = found.get(type) ?? { name: APEX, type, ttl, values: [], comment: '', line };
    set.values.push(content);
    found.set(type, set);
  }
  return [...found.values()];
}

/** Reads a zone file in UTF-8 with the SOA and apex NS records, which an import leaves out. It refuses to skip a record. */
export function readWholeZone(bytes: Uint8Array, zone: string): ZoneFile {
  try {
    const file = readZoneFile(bytes, { zone });
    const lost = file.skipped.find((record) => record.name !== APEX || !isZonesOwn(record));
    if (lost) throw atLine(lost.line, `${lost.name} ${lost.type}: ${lost.reason}`);
    return { ...file, sets: [...ownSets(new TextDecoder().decode(bytes), zone), ...file.sets] };
  } catch (error) {
    if (!(error instanceof ZoneFileError)) throw error;
    const [first] = error.lines;
    throw first ? atLine(first.line, first.message) : new ValidationError([], `zone: ${error.message}`);
  }
}
