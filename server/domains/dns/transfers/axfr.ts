import { randomInt } from 'node:crypto';
import { connect } from 'node:net';
import { DnsError } from '../../../contract/dns/dns-error';
import { printTokens } from '../../../contract/dns/lexer';
import { LIMITS } from '../../../contract/dns/limits';
import { isRecordType } from '../../../contract/dns/record-type-names';
import { DESCRIPTIONS, typeWithCode } from '../../../contract/dns/record-types';
import { tokensFromWire } from '../../../contract/dns/record-values';
import { type MessageRecord, readMessage, writeQuery } from '../../../modules/dns-message';
import { onMessages, queryDns, withLength } from '../../../modules/dns-query';
import type { Endpoint } from '../../../modules/endpoints';
import { codeOf } from '../../../modules/errors';
import type { TransferKey } from '../../../modules/nameserver-settings';
import { TSIG_CODE, TsigSession } from './tsig';

const AXFR_CODE = 252;
const OPT_CODE = 41;
const TIMEOUT_MS = { idle: 10_000, total: 60_000 };
const SIGNING_CODES: Record<number, string> = {
  46: 'RRSIG',
  47: 'NSEC',
  48: 'DNSKEY',
  50: 'NSEC3',
  51: 'NSEC3PARAM',
  59: 'CDS',
  60: 'CDNSKEY',
  63: 'ZONEMD',
};

const FAILURES: Record<number, string> = {
  1: 'did not understand the request for a transfer (FORMERR)',
  2: 'failed to transfer the zone (SERVFAIL). Its log should say why',
  4: 'does not offer zone transfers (NOTIMP)',
};
/** Servers use these both for a zone that they lack and for a client that they do not allow. */
const REFUSALS: Record<number, string> = { 3: 'NXDOMAIN', 5: 'REFUSED', 9: 'NOTAUTH', 10: 'NOTZONE' };

/** Says what a response code means. For a refusal, it asks the server whether it has the zone at all. */
async function explain(rcode: number, server: Endpoint, zone: string, hasKey: boolean): Promise<string> {
  const refusal = REFUSALS[rcode];
  if (!refusal) return FAILURES[rcode] ?? `answered the transfer with error ${rcode}`;
  const soa = await queryDns(server, { name: `${zone}.`, code: DESCRIPTIONS.SOA.code });
  const advice = hasKey ? 'allow this key to transfer it' : 'allow this portal’s IP address there, or give a TSIG key';
  if (soa?.isAuthoritative && soa.records.some((record) => isSoaOf(zone, record)))
    return `refused the transfer (${refusal}). It serves ${zone}, so ${advice}`;
  // A hidden primary may refuse queries as well, or drop them.
  return soa && (soa.isAuthoritative || refusal !== 'REFUSED')
    ? `does not serve the zone ${zone} (${refusal}). Check the zone’s name and the server`
    : `refused the transfer (${refusal}). Check that it serves ${zone}, and ${advice}`;
}

const isSoaOf = (zone: string, { name, code }: MessageRecord): boolean =>
  name === `${zone}.` && code === DESCRIPTIONS.SOA.code;

/** The import skips signing records, so their data is left out. In a signed zone it is most of the transfer. */
function printRecord({ name, ttl, code, data }: MessageRecord): string {
  const type = SIGNING_CODES[code] ?? typeWithCode(code);
  const value = isRecordType(type) ? printTokens(tokensFromWire(type, data)) : '\\# 0';
  return `${name} ${ttl} IN ${type} ${value}\n`;
}

/** Pulls a zone, and returns it as a zone file. Throws a `DnsError` that says what the server did. */
export async function pullZone(server: Endpoint, zone: string, key: TransferKey | undefined): Promise<string> {
  const id = randomInt(65_536);
  const tsig = key && new TsigSession(key);
  const query = writeQuery(id, { name: `${zone}.`, code: AXFR_CODE });
  const lines: string[] = [];
  let [size, soaCount, rcode] = [0, 0, 0];

  function take(raw: Buffer): void {
    const message = readMessage(raw);
    if (message.id !== id) throw new DnsError('answered another request');
    const records = message.records.filter(({ code }) => code !== TSIG_CODE && code !== OPT_CODE);
    const isSoa = (record: MessageRecord): boolean => isSoaOf(zone, record);
    soaCount += records.filter(isSoa).length;
    if (message.rcode === 0 || message.records.length > records.length) tsig?.verify(raw, message, soaCount > 1);
    rcode = message.rcode;
    if (rcode !== 0) return;
    if (lines.length === 0 && !records.slice(0, 1).some(isSoa)) throw new DnsError(`does not have the zone ${zone}`);
    for (const record of soaCount > 1 ? records.slice(0, -1) : records) {
      const line = printRecord(record);
      lines.push(line);
      size += line.length;
    }
    if (size > LIMITS.fileBytes || socket.bytesRead > 4 * LIMITS.fileBytes)
      throw new DnsError('sent more than the limit of 25 MiB');
  }

  const socket = connect(server.port, server.host).setTimeout(TIMEOUT_MS.idle);
  let deadline: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const fail = (how: string) => (): void => reject(new DnsError(how));
      deadline = setTimeout(fail('did not finish the transfer within a minute'), TIMEOUT_MS.total);
      socket.on('timeout', fail('did not answer')).on('end', fail('ended the transfer before the zone was complete'));
      socket.on('error', (error) => fail(`cannot be reached (${codeOf(error)})`)());
      onMessages(socket, (raw) => {
        try {
          take(raw);
          if (soaCount < 2 && rcode === 0) return;
          resolve();
        } catch (error) {
          reject(error);
        }
        socket.destroy();
      });
      socket.write(withLength(tsig?.sign(query) ?? query));
    });
  } finally {
    clearTimeout(deadline);
    socket.destroy();
  }
  if (rcode !== 0) throw new DnsError(await explain(rcode, server, zone, key !== undefined));
  return lines.join('');
}
