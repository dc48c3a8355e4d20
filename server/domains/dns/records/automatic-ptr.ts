import type { SetContent, SetData, SetKey } from '../../../contract/dns/record-sets';
import type { HostedZone } from '../../../db/zone-queries';
import type { SetsById } from './sets';

const commentFor = (target: string): string => `Automatic PTR for ${target}`;

/** The comment marks the record as the portal's. Once a person changes its value or its comment, it is theirs. */
export const automaticPtr = (name: string, target: string, ttl: number): SetData => ({
  name,
  type: 'PTR',
  ttl,
  values: [target],
  comment: commentFor(target),
});

export const isWildcard = ({ name }: Pick<SetKey, 'name'>): boolean => name.startsWith('*');

/** Whether a PTR record cannot be written at this name, for a reason other than a PTR record that is already there. */
export const isTaken = ({ unmanaged }: HostedZone, sets: SetsById, name: string): boolean =>
  sets.has(`${name} CNAME`) || (name !== '@' && sets.has(`${name} NS`)) || unmanaged.some((set) => set.name === name);

/** The name that a PTR record set points to, if it is the portal's. */
export function automaticTargetOf(set: SetContent | null | undefined): string | undefined {
  const [target = '', another] = set?.values ?? [];
  return another === undefined && set?.comment === commentFor(target) ? target : undefined;
}
