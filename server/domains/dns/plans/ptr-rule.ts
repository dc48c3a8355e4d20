import { and, eq } from 'drizzle-orm';
import { compact, sortBy, uniq } from 'es-toolkit';
import type { PtrOutcome } from '../../../contract/changes';
import { isReverseZone } from '../../../contract/dns/name-order';
import type { SetContent, SetData } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { onlyRow } from '../../../db/rows';
import { changedSets, changes } from '../../../db/tables/records';
import type { ZoneRow } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { ValidationError } from '../../../modules/errors';
import { forEachInTurns } from '../../../modules/turns';
import { loadReverseZones, ptrPlaces } from '../hierarchy/reverse-zones';
import { automaticPtr, automaticTargetOf, isTaken } from '../records/automatic-ptr';
import { planSets, removalOf } from '../records/diff';
import { diffColumns, type SetsById } from '../records/sets';
import { type AddressMove, addressMovesIn, servedBySubzones } from './address-moves';
import { Draft } from './draft';

/** The place of one address's PTR record, with all that the plan does to the address. */
interface Slot {
  name: string;
  existing?: SetData;
  moves: AddressMove[];
  /** The loss that takes the portal's PTR record away. */
  release?: AddressMove;
}

interface ReverseZone {
  zone: HostedZone;
  current: SetsById;
  slots: Slot[];
}

const isGain = ({ oldTtl }: AddressMove): boolean => oldTtl === undefined;
const isLoss = ({ newTtl }: AddressMove): boolean => newTtl === undefined;

const outcomeOf = ({ address, target }: AddressMove, outcome: PtrOutcome['outcome'], reason?: string): PtrOutcome => ({
  address,
  name: target,
  outcome,
  reason,
});

/** Locks the reverse zones of the addresses, and loads their PTR records. */
async function locate(draft: Draft, moves: AddressMove[]): Promise<ReverseZone[]> {
  const stored = await loadReverseZones(
    draft.db,
    onlyRow(moves).zone.organizationId,
    moves.map(({ address }) => address),
  );
  const placeOf = ptrPlaces(draft.afterSteps(stored, ({ name }) => isReverseZone(name)));
  const slotsIn = new Map<HostedZone, Map<string, Slot>>();
  await forEachInTurns(moves, (move) => {
    const place = placeOf(move.address);
    if (!place)
      return (
        isGain(move) &&
        draft.ptr.push(outcomeOf(move, 'skipped', 'The organization has no reverse zone for this address.'))
      );
    const slots = slotsIn.get(place.zone) ?? new Map<string, Slot>();
    slotsIn.set(place.zone, slots);
    return slots.get(place.name)?.moves.push(move) ?? slots.set(place.name, { name: place.name, moves: [move] });
  });

  const located: ReverseZone[] = [];
  for (const found of sortBy([...slotsIn.keys()], [({ name }) => -name.length, 'name'])) {
    const [zone, slots] = [await draft.lock(found), [...(slotsIn.get(found)?.values() ?? [])]];
    const current = await draft.setsAt(zone, slots);
    for (const slot of slots) {
      slot.existing = current.get(`${slot.name} PTR`);
      const owner = automaticTargetOf(slot.existing);
      const own = slot.moves.filter(({ target }) => target === owner);
      slot.release = own.every(isLoss) ? own[0] : undefined;
    }
    located.push({ zone, current, slots });
  }
  return located;
}

/** The PTR records that a request removed or replaced in a zone, by their name. */
async function ptrsRemovedBy(db: Db, zone: ZoneRow, requestId: string): Promise<Map<string, SetContent | null>> {
  const rows = await db
    .select(diffColumns)
    .from(changes)
    .innerJoin(changedSets, eq(changedSets.changeId, changes.id))
    .where(and(eq(changes.zoneId, zone.id), eq(changes.requestId, requestId), eq(changes.cause, 'ptr')));
  return new Map(rows.map(({ name, before }) => [name, before]));
}

/** Decides what one PTR record becomes. `choose` picks among the names that gain a free address. */
function decide(
  { name, existing, moves, release }: Slot,
  isDelegated: boolean,
  choose: (gains: AddressMove[]) => AddressMove | undefined,
): { set?: SetData; outcomes: PtrOutcome[] } {
  const kept = release ? [] : (existing?.values ?? []);
  const gains = moves.filter((move) => isGain(move) && !kept.includes(move.target));
  const winner = kept.length === 0 && !isDelegated ? choose(gains) : undefined;
  const targets = winner ? [winner.target] : kept;
  const whyNot =
    targets.length > 0
      ? `Its PTR record already points to ${targets.join(', ')}`
      : isDelegated
        ? 'The reverse zone delegates this address.'
        : 'It had no PTR record before the change that is reverted.';
  const outcomes = compact([
    release && outcomeOf(release, 'removed'),
    ...gains.map((gain) => (gain === winner ? outcomeOf(gain, 'added') : outcomeOf(gain, 'skipped', whyNot))),
  ]);
  if (winner) return { set: automaticPtr(name, winner.target, winner.newTtl ?? 0), outcomes };
  if (!existing || release) return { set: existing && removalOf(existing), outcomes };
  // A TTL that someone gave the PTR record itself stays.
  const ttl = moves.find(
    ({ target, oldTtl }) => target === automaticTargetOf(existing) && oldTtl === existing.ttl,
  )?.newTtl;
  return { set: ttl === undefined ? undefined : { ...existing, ttl }, outcomes };
}

function messageFor(draft: Draft, slots: Slot[]): string {
  const sources = uniq(slots.flatMap(({ moves }) => moves.map(({ zone }) => zone)));
  const zone = onlyRow(sources);
  if (sources.length > 1) return `Followed changes to ${sources.length} zones`;
  const edit = draft
    .changesIn(zone)
    .filter(({ diff }) => diff.length > 0)
    .findLastIndex(({ cause }) => cause === 'edit');
  if (edit >= 0) return `Followed change ${zone.lastChange + edit + 1} of ${zone.name}`;
  return `Followed the ${zone.deletedAt ? 'recovery' : 'deletion'} of ${zone.name}`;
}

/** Adds the change to a reverse zone. If it cannot be made, returns the reason. */
function addChange(draft: Draft, { zone, current, slots }: ReverseZone, sets: SetData[]): string | undefined {
  if (sets.length === 0) return undefined;
  if (!draft.authority.approval.covers(zone, sets)) return 'The reverse zone requires review.';
  try {
    draft.add({
      zone,
      cause: 'ptr',
      message: messageFor(draft, slots),
      diff: planSets(draft.sized(zone), current, sets),
    });
    return undefined;
  } catch (error) {
    if (error instanceof ValidationError) return error.message;
    throw error;
  }
}

/**
 * Keeps PTR records in step with the addresses in zones with `autoPtr`. A PTR record that cannot be written is reported,
 * and never stops the plan.
 */
export async function followAddresses(draft: Draft): Promise<void> {
  const moves = await addressMovesIn(draft);
  const located = moves.length > 0 ? await locate(draft, moves) : [];
  const allSlots = located.flatMap(({ slots }) => slots);
  const stillServed = await servedBySubzones(draft, compact(allSlots.map(({ release }) => release)));
  for (const slot of allSlots) if (slot.release && stillServed.has(slot.release)) slot.release = undefined;
  // A name that gives up a PTR record has the first claim to that of its new address.
  const hadPtr = new Set(allSlots.map(({ release }) => release?.target));

  for (const reverse of located) {
    const { zone, current, slots } = reverse;
    const restored = draft.undoes ? await ptrsRemovedBy(draft.db, zone, draft.undoes) : undefined;
    const sets: SetData[] = [];
    const outcomes: PtrOutcome[] = [];
    await forEachInTurns(slots, (slot) => {
      const earlier = restored?.get(slot.name);
      const decided = decide(slot, isTaken(zone, current, slot.name), (gains) =>
        restored
          ? gains.find(({ target }) => target === automaticTargetOf(earlier))
          : (gains.find(({ target }) => hadPtr.has(target)) ?? gains[0]),
      );
      const mayWrite = draft.may(zone, 'records.write', { name: slot.name, type: 'PTR' });
      if (mayWrite && decided.set) sets.push({ ...decided.set, ttl: earlier?.ttl ?? decided.set.ttl });
      for (const each of decided.outcomes)
        outcomes.push(mayWrite ? each : { ...each, outcome: 'skipped', reason: 'You may not change this PTR record.' });
    });
    const refusal = addChange(draft, reverse, sets);
    const shownZone = draft.may(zone, 'zones.read') ? zone.name : undefined;
    for (const each of outcomes)
      draft.ptr.push({
        ...each,
        zone: shownZone,
        ...(refusal && { outcome: 'skipped', reason: each.reason ?? refusal }),
      });
  }
}
