import { type SQL, sql } from 'drizzle-orm';
import { escapeRegExp } from 'es-toolkit';
import ipaddr from 'ipaddr.js';
import { isIP } from 'node:net';
import { readIpv6 } from '../../../contract/dns/addresses';
import { readableValue } from '../../../contract/dns/readable';
import type { RecordType } from '../../../contract/dns/record-type-names';
import { recordSets } from '../../../db/tables/records';
import { ValidationError } from '../../../modules/errors';
import { isNetwork } from '../../../modules/networks';
import { isAddress } from '../../dns/hierarchy/delegation';
import { containsText } from '../../dns/records/sets';

/** Finds and replaces one thing in the values of records. */
export interface Matcher {
  /** Narrows the record sets down in SQL. It may let through some that do not match. */
  candidates: SQL;
  matches: (value: string) => boolean;
  /** Whether a matching value also says something else, which deleting it would lose. */
  isOnlyPartOf: (type: RecordType, value: string) => boolean;
  /** Returns the function that replaces the matches in a value, or throws if `replacement` does not fit the search. */
  replacer: (replacement: string) => (value: string) => string;
}

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** An address, with the length of its block if it has one. In a URL, what follows the slash is a path. */
const IN_TEXT = {
  ipv4: /(?<![\w.-])\d{1,3}(?:\.\d{1,3}){3}(?![\w-]|\.\w)(?:(?<!\/\/[\d.]+)\/(?:3[0-2]|[12]?\d)(?![\w/]))?/g,
  ipv6: /(?<=^|[\s",=]|ip6:)[0-9a-f]*:[0-9a-f:.]+(?![\w-])(?:\/(?:12[0-8]|1[01]\d|[1-9]?\d)(?![\w/]))?/gi,
};

const parseBlock = (text: string): [Address, number] =>
  ipaddr.parseCIDR(text.includes('/') ? text : `${text}/${isIP(text) === 6 ? 128 : 32}`);

const print = (address: Address): string =>
  address.kind() === 'ipv6' ? readIpv6(address.toString()) : address.toString();

/** Keeps the bits of `address` after the prefix. */
function moveInto([network, prefix]: [Address, number], address: Address): Address {
  const host = address.toByteArray();
  return ipaddr.fromByteArray(
    network.toByteArray().map((byte, index) => {
      const hostBits = 255 >> Math.min(8, Math.max(0, prefix - 8 * index));
      return (byte & ~hostBits) | ((host[index] ?? 0) & hostBits);
    }),
  );
}

/**
 * Matches whole addresses, also inside a value such as an SPF policy. 192.0.2.1 does not match 192.0.2.10. A block in a
 * value matches only if all of it is in the block that is searched for.
 */
function addressMatcher(typed: string): Matcher {
  const block = parseBlock(typed);
  const [network, prefix] = block;
  const [kind, bits] = [network.kind(), network.toByteArray().length * 8];
  function isInBlock(text: string): boolean {
    const [address = '', length = bits] = text.split('/');
    return (
      isIP(address) === (kind === 'ipv6' ? 6 : 4) && Number(length) >= prefix && ipaddr.parse(address).match(block)
    );
  }
  const fixedOctets = network
    .toByteArray()
    .slice(0, prefix >> 3)
    .join('.');
  const isAddressInBlock = sql`exists (select from jsonb_array_elements_text(${recordSets.values}) value where value::inet <<= ${typed}::inet)`;
  return {
    candidates: sql`case when ${recordSets.type} = ${kind === 'ipv6' ? 'AAAA' : 'A'} then ${kind === 'ipv6' ? isAddressInBlock : containsText(fixedOctets)}
      else ${recordSets.type} not in ('A', 'AAAA') and ${containsText(kind === 'ipv6' ? ':' : fixedOctets)} end`,
    matches: (value) => value.match(IN_TEXT[kind])?.some(isInBlock) ?? false,
    isOnlyPartOf: (type) => !isAddress({ type }),
    replacer(replacement) {
      const target = isNetwork(replacement) ? parseBlock(replacement) : undefined;
      if (target?.[0].kind() !== kind || (target[1] !== bits && target[1] !== prefix)) {
        const message = `Enter an ${kind === 'ipv6' ? 'IPv6' : 'IPv4'} address${prefix < bits ? `, or another /${prefix} block` : ''}.`;
        throw new ValidationError([{ field: 'replaceWith', message }]);
      }
      return (value) =>
        value.replace(IN_TEXT[kind], (text, at: number) => {
          if (!isInBlock(text)) return text;
          const [address, length] = parseBlock(text);
          const moved = print(moveInto(target, address));
          // A block that is replaced with one address shrinks to that address, which SPF writes without a length.
          const isShrunkInSpf = length < target[1] && /ip[46]:$/i.test(value.slice(0, at));
          return text.includes('/') && !isShrunkInSpf ? `${moved}/${Math.max(length, target[1])}` : moved;
        });
    },
  };
}

/** Matches whole words: old.example.com matches mail.old.example.com, but neither bold.example.com nor old.example.com.au. */
function wordMatcher(typed: string): Matcher {
  const text = typed.replace(/(?<=.)\.$/, '');
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_-])${escapeRegExp(text)}(?!\\.?[\\p{L}\\p{N}_-])`, 'giu');
  return {
    candidates: containsText(text),
    matches: (value) => value.search(pattern) >= 0,
    isOnlyPartOf(type, value) {
      if (type !== 'TXT' && type !== 'SPF') return type === 'SOA';
      // A text starts with what it is for, such as `v=spf1`. Later on, a match is one of several terms.
      const whole = readableValue(type, value).replace(/^"/, '');
      return /[\s;]/.test(whole) && whole.search(pattern) !== 0;
    },
    replacer: (replacement) => (value) => value.replace(pattern, () => replacement.replace(/(?<=.)\.$/, '')),
  };
}

export const matcherFor = (typed: string): Matcher => (isNetwork(typed) ? addressMatcher(typed) : wordMatcher(typed));
