import { uniq } from 'es-toolkit';
import { APEX, isWithin } from '../../../contract/dns/names';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import type { ServedZone } from '../../../db/zone-queries';
import { ancestorsOf } from '../../dns/hierarchy/relatives';

export interface Touched extends SetKey {
  /** True if the record set was added or removed, and false if it was only changed. */
  isStructural: boolean;
}

/**
 * Rectifying walks the whole zone, so it is nearly the whole cost of a change to a large zone. An unsigned zone can skip
 * it if no delegation is involved and no empty non-terminal can appear or disappear. When in doubt, this returns false.
 *
 * `nearby` must have the NS record sets at and above the touched names. For each name that gains or loses a record set,
 * and for its parent, it must have the first record sets at or below it: one more than come or go.
 */
export function maySkipRectify({ unmanaged }: ServedZone, touched: Touched[], nearby: SetKey[]): boolean {
  const belowApex = touched.filter(({ name }) => name !== APEX);
  if (belowApex.some(({ type }) => type === 'NS' || type === 'DS')) return false;
  const structural = uniq(belowApex.filter(({ isStructural }) => isStructural).map(({ name }) => name));
  if (structural.some((name) => name.endsWith('.') || unmanaged.some((set) => isWithin(set.name, name)))) return false;
  if (nearby.some((cut) => cut.type === 'NS' && belowApex.some(({ name }) => isWithin(name, cut.name)))) return false;

  const comesOrGoes = new Set(touched.filter(({ isStructural }) => isStructural).map(setId));
  const stayingWithin = (name: string): SetKey[] =>
    nearby.filter((set) => isWithin(set.name, name) && !comesOrGoes.has(setId(set)));
  return structural.every((name) => {
    const staying = stayingWithin(name);
    if (staying.some((set) => set.name === name)) return true;
    // The name itself comes or goes. It must be a leaf, below a name that exists both before and after.
    const [parent] = ancestorsOf(name);
    const isLeaf = staying.length === 0 && !structural.some((other) => other !== name && isWithin(other, name));
    return isLeaf && (parent === undefined || stayingWithin(parent).length > 0);
  });
}
