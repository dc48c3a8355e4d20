import { type SQL, sql } from 'drizzle-orm';
import { escapeRegExp } from 'es-toolkit';
import ipaddr from 'ipaddr.js';
import { isIP } from 'node:net';
import { readIpv6 } from '../../../contract/dns/addresses';
import { recordSets } from '../../../db/tables/records';
import { ValidationError } from '../../../modules/errors';
import { isNetwork } from '../../../modules/networks';
import { containsText } from '../../dns/records/sets';

/** Finds and replaces one thing in the values of records. */
export interface Matcher {
  /** Narrows the record sets down in SQL. It may let through some that do not match. */
  candidates: SQL;
  matches: (value: string) => boolean;
  /** Returns the function that replaces the matches in a value, or throws if `replacement` does not fit the search. */
  replacer: (replacement: string) => (value: string) => string;
}

type Address = ipaddr.IPv4 | ipaddr.IPv6;

const IN_TEXT = {
  ipv4: /(?<![\w.-])\d{1,3}(?:\.\d{1,3}){3}(?![\w-]|\.\w)/g,
  ipv6: /(?<=^|[\s",=]|ip6:)[0-9a-f]*:[0-9a-f:.]+(?![\w-])/gi,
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

/** Matches whole addresses, also inside a value such as an SPF policy. 192.0.2.1 does not match 192.0.2.10. */
function addressMatcher(typed: string): Matcher {
  const block = parseBlock(typed);
  const [network, prefix] = block;
  const [kind, bits] = [network.kind(), network.toByteArray().length * 8];
  const isInBlock = (text: string): boolean =>
    isIP(text) === (kind === 'ipv6' ? 6 : 4) && ipaddr.parse(text).match(block);
  const fixedOctets = network
    .toByteArray()
    .slice(0, prefix >> 3)
    .join('.');
  const isAddressInBlock = sql`exists (select from jsonb_array_elements_text(${recordSets.values}) value where value::inet <<= ${typed}::inet)`;
  return {
    candidates: sql`case when ${recordSets.type} = ${kind === 'ipv6' ? 'AAAA' : 'A'} then ${kind === 'ipv6' ? isAddressInBlock : containsText(fixedOctets)}
      else ${recordSets.type} not in ('A', 'AAAA') and ${containsText(kind === 'ipv6' ? ':' : fixedOctets)} end`,
    matches: (value) => value.match(IN_TEXT[kind])?.some(isInBlock) ?? false,
    replacer(replacement) {
      const target = isNetwork(replacement) ? parseBlock(replacement) : undefined;
      if (target?.[0].kind() !== kind || (target[1] !== bits && target[1] !== prefix)) {
        const message = `Enter an ${kind === 'ipv6' ? 'IPv6' : 'IPv4'} address${prefix < bits ? `, or another /${prefix} block` : ''}.`;
        throw new ValidationError([{ field: 'replaceWith', message }]);
      }
      return (value) =>
        value.replace(IN_TEXT[kind], (text) => (isInBlock(text) ? print(moveInto(target, ipaddr.parse(text))) : text));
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
    replacer: (replacement) => (value) => value.replace(pattern, () => replacement.replace(/(?<=.)\.$/, '')),
  };
}

export const matcherFor = (typed: string): Matcher => (isNetwork(typed) ? addressMatcher(typed) : wordMatcher(typed));
