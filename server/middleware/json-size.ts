import { formatCount } from '../contract/dns/limits';
import { MOST_ITEMS } from '../contract/lists';
import { ValidationError } from '../modules/errors';

/**
 * `{},` is three bytes of JSON, but about sixty of memory. The smallest object that a request has any use for takes
 * over thirty bytes, so a valid body of 8 MiB has fewer objects than this.
 */
export const JSON_LIMITS = { containers: 300_000, items: 1_000_000, fields: MOST_ITEMS, depth: 100 } as const;

const refuse = (most: number, what: string): never => {
  throw new ValidationError([], `A request can have at most ${formatCount(most)} ${what}.`);
};

/** The position of the quote that ends the string which starts at `start`, or the end of the text. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** Counts the parts of a JSON text without building them. It leaves errors of syntax to the parser. */
export function assertModestJson(text: string): void {
  const outerFields: number[] = [];
  let [containers, items, fields] = [0, 1, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === '{' || character === '[') {
      if (++containers > JSON_LIMITS.containers) refuse(JSON_LIMITS.containers, 'objects and lists');
      if (outerFields.push(fields) > JSON_LIMITS.depth) refuse(JSON_LIMITS.depth, 'levels of nesting');
      fields = 0;
    } else if (character === '}' || character === ']') fields = outerFields.pop() ?? 0;
    else if (character === ',' && ++items > JSON_LIMITS.items) refuse(JSON_LIMITS.items, 'values');
    else if (character === ':' && ++fields > JSON_LIMITS.fields) refuse(JSON_LIMITS.fields, 'fields in one object');
  }
}
