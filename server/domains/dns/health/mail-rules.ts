import { getDomain } from 'tldts';
import { unescapeText } from '../../../contract/dns/bytes';
import { lexValue } from '../../../contract/dns/lexer';
import { APEX } from '../../../contract/dns/names';
import type { SetData } from '../../../contract/dns/record-sets';
import { NULL_MX } from '../../../contract/dns/set-rules';
import { dkimSyntaxError } from './dkim';
import { dmarcSyntaxError } from './dmarc';
import type { Problem } from './name-rules';
import { countLookups, isSpf, MAX_LOOKUPS, spfSyntaxError } from './spf';
import type { ZoneTree } from './zone-tree';

/** Mail receivers concatenate the strings of a TXT record with no separator. */
const textsOf = (set: SetData | undefined): string[] =>
  set?.values.map((value) =>
    lexValue(value)
      .map(({ text }) => unescapeText(text))
      .join(''),
  ) ?? [];

const looksLikeSpf = (text: string): boolean => /^[\s"']*v\s*=\s*spf/i.test(text);

export function* spfProblems(set: SetData, tree: ZoneTree): Iterable<Problem> {
  if (set.type !== 'TXT' || !set.values.some((value) => /spf/i.test(value))) return;
  const candidates = textsOf(set).filter(looksLikeSpf);
  if (candidates.filter(isSpf).length > 1) {
    yield {
      rule: 'spf-multiple',
      severity: 'error',
      message: 'This name has more than one SPF record, so mail receivers accept none of them. Merge them into one.',
    };
  }

  function policyAt(domain: string): string | undefined {
    const node = tree.resolve(domain.toLowerCase().replace(/\.?$/, '.'));
    return node === 'elsewhere' ? undefined : textsOf(node.TXT).find(isSpf);
  }
  for (const text of candidates) {
    const fault = spfSyntaxError(text);
    if (fault) yield { rule: 'spf-malformed', severity: 'error', message: `The SPF record is malformed. ${fault}` };
    else if (countLookups(text, policyAt) > MAX_LOOKUPS) {
      yield {
        rule: 'spf-lookups',
        severity: 'error',
        message: `The SPF record needs more than ${MAX_LOOKUPS} DNS lookups, so mail receivers reject it. Replace some includes with IP addresses.`,
      };
    }
  }
}

export function* dmarcProblems(set: SetData): Iterable<Problem> {
  if (set.type !== 'TXT' || !/^_dmarc(\.|$)/.test(set.name)) return;
  const texts = textsOf(set);
  const candidates = texts.filter((text) => /dmarc/i.test(text));
  const fault =
    candidates.length > 1
      ? 'This name has more than one DMARC record, so mail receivers use none of them.'
      : dmarcSyntaxError(candidates[0] ?? texts[0] ?? '');
  if (fault) yield { rule: 'dmarc-malformed', severity: 'error', message: `The DMARC record is malformed. ${fault}` };
}

/** A key is at a selector below `_domainkey`, or at any name that a selector's CNAME points to. */
export function* dkimProblems(set: SetData): Iterable<Problem> {
  if (set.type !== 'TXT') return;
  // The names _adsp and _policy hold older kinds of policy.
  const isSelector = /\._domainkey(\.|$)/.test(set.name) && !/^_(adsp|policy|ssp)\./.test(set.name);
  if (!isSelector && !set.values.some((value) => value.startsWith('"v=DKIM1'))) return;
  const texts = textsOf(set).filter((text) => isSelector || text.startsWith('v=DKIM1'));
  const fault =
    isSelector && texts.length > 1
      ? 'This name has more than one TXT record, and mail receivers may use any of them. A long key must be one value.'
      : texts.map(dkimSyntaxError).find(Boolean);
  if (fault) yield { rule: 'dkim-malformed', severity: 'error', message: `The DKIM record is malformed. ${fault}` };
}

/** Checks only the apex, because a subdomain with MX records often receives mail but sends none. */
export function* unprotectedMailProblems({ name, type, values }: SetData, tree: ZoneTree): Iterable<Problem> {
  if (name !== APEX || type !== 'MX' || values.includes(NULL_MX)) return;
  if (!textsOf(tree.at(tree.apex).TXT).some(looksLikeSpf)) {
    yield {
      rule: 'spf-missing',
      severity: 'warning',
      message:
        'This domain receives mail but has no SPF record, so mail that it sends may be treated as spam. Add a TXT record that starts with v=spf1.',
    };
  }
  const dmarc = `_dmarc.${tree.apex}`;
  const { TXT, CNAME } = tree.at(dmarc);
  // A subdomain inherits the DMARC policy of its registered domain, which is outside this zone.
  if (getDomain(tree.zone) === tree.zone && !TXT && !CNAME && tree.resolve(dmarc) !== 'elsewhere') {
    yield {
      rule: 'dmarc-missing',
      severity: 'warning',
      message:
        'This domain receives mail but has no DMARC record, so anyone can send mail that claims to be from it. Add a TXT record at _dmarc, such as v=DMARC1; p=none.',
    };
  }
}
