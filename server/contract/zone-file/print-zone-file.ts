import type { SetData } from '../dns/record-sets';
import { printComment } from './comments';

export const printZoneHeader = (zone: string): string => `$ORIGIN ${zone}.\n`;

/** Each line carries its owner and TTL, so lines can be searched, sorted and pasted on their own. */
export function printSet({ name, type, ttl, values, comment }: SetData): string {
  const head = `${name.padEnd(23)} ${String(ttl).padEnd(6)} IN ${type.padEnd(5)}`;
  return values
    .map((value, index) => `${head} ${value}${comment && index === 0 ? ` ; ${printComment(comment)}` : ''}\n`)
    .join('');
}
