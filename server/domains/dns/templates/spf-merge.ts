import { isSpf } from '../health/spf';

/* The terms of an SPF record, without its leading `v=spf1`. */

export const termsIn = (text: string): string[] | undefined =>
  isSpf(text) ? text.split(' ').slice(1).filter(Boolean) : undefined;

/** A term without its qualifier. Two terms with the same key say something about the same senders. */
export const termKey = (term: string): string =>
  term
    .replace(/^[-+~?]/, '')
    .replace(/^(redirect|exp)=.*/i, '$1=')
    .toLowerCase();

/** Higher lets more mail through. No qualifier means `+`. */
const leniency = (term: string): number => ({ '-': 0, '~': 1, '?': 2 })[term.charAt(0)] ?? 3;

const isEnding = (term: string): boolean => ['all', 'redirect=', 'exp='].includes(termKey(term));

export const isAll = (term: string): boolean => termKey(term) === 'all';

const isRedirect = (term: string): boolean => termKey(term) === 'redirect=';

export const namesNoSender = (terms: string[]): boolean => terms.every(isEnding);

/** Adds terms before the record's ending. Of two terms for the same senders, the more lenient stays. */
export function mergeTerms(existing: string[], added: string[]): string[] {
  const merged = new Map<string, string>();
  for (const term of [...existing, ...added]) {
    const other = merged.get(termKey(term));
    if (!other || leniency(term) > leniency(other)) merged.set(termKey(term), term);
  }
  const terms = [...merged.values()];
  return [...terms.filter((term) => !isEnding(term)), ...terms.filter(isEnding)];
}

/** How a new record with these terms ends. Domain Connect recommends `~all`, but any `all` would disable a redirect. */
export function endingFor(terms: string[]): string[] {
  const own = terms.find(isAll);
  if (own) return [own];
  return terms.some(isRedirect) ? [] : ['~all'];
}

/**
 * The terms to add to a record, which has an ending of its own. A redirect counts only in a record with no `all` and no
 * other redirect. In any other, an include lets the same senders through.
 */
export function fitTerms(existing: string[], terms: string[]): string[] {
  const all = [...existing, ...terms];
  const decisive = all.find(isAll) ?? all.find(isRedirect);
  return terms
    .filter((term) => !isAll(term))
    .map((term) =>
      isRedirect(term) && term.toLowerCase() !== decisive?.toLowerCase()
        ? term.replace(/^redirect=/i, 'include:')
        : term,
    );
}
