import { DnsError } from '../dns/dns-error';
import type { Token } from '../dns/lexer';
import { joinPolicyLines, startsLikeSpf, startsLikeTags } from '../dns/policy-text';

interface Value {
  value: Token[];
  comment?: string;
}

const oneText = (text: string): Token[] => [{ text, quoted: true, glued: false }];

/** A list of tags between parentheses. BIND would drop the rest of each line after a semicolon. */
function tagsInParentheses(rest: string, comment: string | undefined): Value {
  const inside = (comment === undefined ? rest : rest.slice(0, -comment.length - 1)).trimEnd();
  const text = joinPolicyLines(inside.replace(/\)$/, '').trimEnd());
  if (/["()]/.test(text) || !text.split(/\\?;/).every((tag) => /^\s*(\w+\s*=|$)/.test(tag)))
    throw new DnsError('This text has no quotes, so a “;” in it would start a comment. Put it in double quotes.');
  return { value: oneText(text), comment };
}

/**
 * Reads a policy that lost its quotes, such as SPF or a DKIM key, as one text. `written` returns the whole entry.
 * Returns undefined if BIND's reading is right.
 */
export function readUnquotedPolicy({ value, comment }: Value, written: () => string): Value | undefined {
  const [first] = value;
  if (!first || first.quoted || !/^[a-z]{1,10}=/i.test(first.text)) return undefined;
  // An SPF policy has no semicolons, so one in its line does start a comment.
  if (startsLikeSpf(first.text))
    return value.length === 1 || value.some(({ quoted }) => quoted)
      ? undefined
      : { value: oneText(value.map(({ text }) => text).join(' ')), comment };

  const entry = written();
  const at = entry.indexOf(first.text);
  const rest = entry.slice(at);
  const isPolicy =
    /^v=\w/i.test(rest) ||
    /\b_domainkey\b/i.test(entry.slice(0, at)) ||
    (startsLikeTags(rest) && /^\S+;|;\s*p=/.test(rest));
  if (at === -1 || !isPolicy || (value.length === 1 && !rest.includes(';'))) return undefined;
  if (entry.slice(0, at).includes('(') || rest.includes('\n')) return tagsInParentheses(rest, comment);
  return value.some(({ quoted }) => quoted) ? undefined : { value: oneText(rest.trimEnd()) };
}
