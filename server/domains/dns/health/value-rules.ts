import { cite } from '../../../contract/dns/dns-error';
import { isWithin } from '../../../contract/dns/names';
import type { SetData } from '../../../contract/dns/record-sets';
import type { Problem } from './name-rules';
import type { ZoneTree } from './zone-tree';

/** The tags that certificate authorities act on. */
const CAA_TAGS = new Set(['issue', 'issuewild', 'issuemail', 'issuevmc', 'iodef', 'contactemail', 'contactphone']);
const CAA_CRITICAL = 128;

export function* caaProblems({ type, values }: SetData): Iterable<Problem> {
  if (type !== 'CAA') return;
  const messages = values.flatMap((value) => {
    const [flags, tag = ''] = value.split(' ');
    if (CAA_TAGS.has(tag.toLowerCase())) return [];
    const effect =
      Number(flags) >= CAA_CRITICAL
        ? 'It is marked as critical, so an authority that does not know it issues no certificate.'
        : 'Certificate authorities ignore it.';
    return `${cite(tag)} is not a known CAA tag. ${effect} The usual tags are issue, issuewild and iodef.`;
  });
  for (const message of new Set(messages)) yield { rule: 'caa-unknown-tag', severity: 'warning', message };
}

/** Only the addresses in this zone are known. Those of a delegation's nameservers may be its glue. */
export function* sharedAddressProblems({ type, values }: SetData, tree: ZoneTree): Iterable<Problem> {
  if (type !== 'NS') return;
  const hostAt = new Map<string, string>();
  for (const host of values.filter((each) => isWithin(each, tree.apex))) {
    const resolved = tree.resolve(host);
    const node = resolved === 'elsewhere' ? tree.at(host) : resolved;
    for (const address of [...(node.A?.values ?? []), ...(node.AAAA?.values ?? [])]) {
      const other = hostAt.get(address);
      hostAt.set(address, host);
      if (!other) continue;
      yield {
        rule: 'nameservers-share-address',
        severity: 'warning',
        message: `The nameservers ${other} and ${host} both have the address ${address}, so neither answers if that server fails.`,
      };
      return;
    }
  }
}
