import { cite, DnsError } from '../dns/dns-error';
import type { Token } from '../dns/lexer';
import { isRecordType } from '../dns/record-type-names';
import { typeWithCode } from '../dns/record-types';
import { readDuration } from '../dns/ttl';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

export const SIGNING_TYPES: Set<string> = words('RRSIG NSEC NSEC3 NSEC3PARAM DNSKEY CDS CDNSKEY ZONEMD');

/** Registered types, then provider-specific types. A word that is not a known type is treated as a typing mistake. */
const OTHER_TYPES = words(`A6 AMTRELAY ATMA AVC BRID CLA DLV DOA DSYNC EID GID GPOS HHIT HIP
  IPN ISDN KEY KEYDATA L32 L64 LP MB MD MF MG MINFO MR NID NIMLOC NINFO NSAP NSAP-PTR NULL NXNAME NXT PX
  RESINFO RKEY RT SIG SINK TA TALINK TKEY TSIG UID UINFO UNSPEC WALLET WKS X25
  ANAME APEXALIAS FRAME FWD LUA POOL REDIRECT URL URL301 URLFWD WINS WINS-R WINSR WR`);

const CLASS = /^(IN|CH|CHAOS|HS|HESIOD|CS|NONE|ANY|AWS|AZURE|CLASS\d+)$/;
const WINDOWS_AGE = /^\[(AGE|AGING):\d+\]$/;

/** The fields between a record's owner and its value. */
export interface RecordHead {
  ttl?: number;
  /** Set if the class is not IN. */
  otherClass?: string;
  type: string;
  value: Token[];
}

export const isText = (type: string): boolean => type === 'TXT' || type === 'SPF';

/** OVH gives these names to TXT records. */
export const TEXT_NAMES: Set<string> = words('DKIM DMARC');

export function readType(word: string): string | undefined {
  if (isRecordType(word) || SIGNING_TYPES.has(word) || OTHER_TYPES.has(word)) return word;
  if (!/^TYPE\d{1,5}$/.test(word)) return undefined;
  return typeWithCode(Number(word.slice(4)));
}

/** Reads `[ttl] [class] type value…`, with the TTL and the class in either order. */
export function readHead(tokens: Token[]): RecordHead {
  let ttl: number | undefined;
  let recordClass: string | undefined;

  for (const [index, { text }] of tokens.entries()) {
    const word = text.toUpperCase();
    // As the first word, such a name is more likely an owner on a line that is indented by mistake.
    const isTextName = TEXT_NAMES.has(word) && (index > 0 || /^\w+=/.test(tokens[1]?.text ?? ''));
    const type = isTextName ? 'TXT' : readType(word);
    if (type) {
      const isInternet = !recordClass || /^(IN|CLASS0*1)$/.test(recordClass);
      return { ttl, otherClass: isInternet ? undefined : recordClass, type, value: tokens.slice(index + 1) };
    }
    if (ttl === undefined && /^\d/.test(word)) ttl = readDuration(text, 2 ** 32 - 1);
    else if (recordClass === undefined && CLASS.test(word)) recordClass = word;
    else if (!WINDOWS_AGE.test(word)) throw new DnsError(`${cite(text)} is not a record type.`);
  }
  throw new DnsError('The record has no type.');
}
