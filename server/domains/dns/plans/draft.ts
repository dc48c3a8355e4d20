import { maxBy, sumBy } from 'es-toolkit';
import type { Approval, Writer } from '../../../context';
import type { PtrOutcome } from '../../../contract/changes';
import { APEX } from '../../../contract/dns/name-order';
import { isWithin } from '../../../contract/dns/names';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import type { Permission } from '../../../contract/permissions';
import type { Operation } from '../../../contract/proposals';
import type { RecordSet } from '../../../contract/records';
import type { Db } from '../../../db/database';
import type { ZoneRow } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { type Access, may, resourceOfZone } from '../../core/access/enter';
import type { Grant } from '../../core/access/grants';
import { FULL_APPROVAL, NO_APPROVAL } from '../../core/access/review';
import { topmost, zonesAbove, zonesBelow } from '../hierarchy/relatives';
import { recordsAdded } from '../records/diff';
import { lockZone, lockZonesAndRelatives } from '../records/lock';
import { loadNameservers } from '../records/nameservers';
import { loadSets, loadSetsAt, loadSetsInZones, loadSetsWithin, type SetsById } from '../records/sets';
import { type Plan, type Step, type ZoneChange, zonesOfSteps } from './plan';

/** What a plan may do. The door checks its own edits. The rules ask this about the edits that they derive. */
export interface Authority {
  /** Undefined if the portal itself acts. */
  grants?: Grant[];
  approval: Approval;
}

/** A plan that is being made. Its reads show the zones as they would be after the plan so far. */
export class Draft implements Plan {
  readonly db: Db;
  readonly authority: Authority;
  readonly changes: ZoneChange[] = [];
  readonly steps: Step[] = [];
  readonly ptr: PtrOutcome[] = [];
  readonly warnings: string[] = [];
  operation?: Operation;
  activity?: Plan['activity'];
  /** The ID of the request whose changes this plan takes back. */
  undoes?: string;
  /** This plan ends a temporary lowering of TTLs, so PTR records that were made meanwhile are raised too. */
  raisesTtls = false;

  readonly #locked = new Map<string, HostedZone>();
  readonly #changesByZone = new Map<string, ZoneChange[]>();
  readonly #deleted = new Set<string>();
  /** Nearly every read includes the apex, and the rules need it for every changed zone. */
  readonly #storedApexes = new Map<string, RecordSet[]>();

  /** `db` must be a transaction. It holds the locks of the plan's zones until it ends. */
  constructor(db: Db, authority: Authority) {
    this.db = db;
    this.authority = authority;
  }

  may(zone: ZoneRow, permission: Permission, set?: SetKey): boolean {
    const { grants } = this.authority;
    return !grants || may({ grants, resource: resourceOfZone(zone) }, permission, set);
  }

  async lock(zone: ZoneRow): Promise<HostedZone> {
    const locked = this.#locked.get(zone.id) ?? (await lockZone(this.db, zone));
    this.#locked.set(zone.id, locked);
    return locked;
  }

  /** Returns the locked zones by name. It has more than those that were asked for. */
  async lockWithRelatives(organizationId: string, names: string[]): Promise<Map<string, HostedZone>> {
    const zones = await lockZonesAndRelatives(this.db, organizationId, names);
    for (const zone of zones) this.#locked.set(zone.id, zone);
    return new Map(zones.map((zone) => [zone.name, zone]));
  }

  add(change: ZoneChange): void {
    if (change.diff.length === 0 && !change.templateUses?.length) return;
    this.changes.push(change);
    this.#changesByZone.set(change.zone.id, [...this.changesIn(change.zone), change]);
  }

  /** The step's zones must be locked, unless it adds them. */
  addStep(step: Step): void {
    this.steps.push(step);
    for (const zone of step.zones) {
      this.#locked.set(zone.id, zone);
      if (step.kind === 'deleteZone') this.#deleted.add(zone.id);
    }
  }

  changesIn({ id }: ZoneRow): ZoneChange[] {
    return this.#changesByZone.get(id) ?? [];
  }

  /** The zone with its number of records after the changes so far, for validating another change. */
  sized(zone: HostedZone): HostedZone {
    return { ...zone, recordCount: zone.recordCount + sumBy(this.changesIn(zone), ({ diff }) => recordsAdded(diff)) };
  }

  /** Has at least the record sets at the apex and at these names. */
  async setsAt(zone: ZoneRow, keys: Pick<SetKey, 'name'>[]): Promise<SetsById> {
    const apex = keys.length === 0 ? this.#storedApexes.get(zone.id) : undefined;
    const stored = apex ? new Map(apex.map((set) => [setId(set), set])) : await loadSetsAt(this.db, zone.id, keys);
    return this.#withChanges(
      zone,
      this.#keepApex(zone, stored),
      keys.length === 0 ? (name) => name === APEX : undefined,
    );
  }

  /** `setsAt` for many zones, in one query. */
  async setsInZones(wanted: { zone: ZoneRow; keys: Pick<SetKey, 'name'>[] }[]): Promise<(zone: ZoneRow) => SetsById> {
    const stored = await loadSetsInZones(
      this.db,
      wanted.map(({ zone, keys }) => ({ zoneId: zone.id, keys })),
    );
    for (const { zone } of wanted) this.#withChanges(zone, this.#keepApex(zone, stored(zone.id)));
    return ({ id }) => stored(id);
  }

  /** The record sets at and below a name, other than the apex. */
  async setsWithin(zone: ZoneRow, owner: string): Promise<SetsById> {
    return this.#withChanges(zone, await loadSetsWithin(this.db, zone.id, owner), (name) => isWithin(name, owner));
  }

  async allSets(zone: ZoneRow): Promise<SetsById> {
    return this.#withChanges(zone, await loadSets(this.db, zone.id));
  }

  /** The apex, and the addresses of the nameservers that are inside the zone. */
  nameserversOf(zone: ZoneRow): Promise<SetsById> {
    return loadNameservers(zone.name, (keys) => this.setsAt(zone, keys));
  }

  async parentOf(name: string): Promise<HostedZone | undefined> {
    const above = this.afterSteps(
      await zonesAbove(this.db, name),
      (zone) => zone.name !== name && isWithin(name, zone.name),
    );
    return maxBy(above, (zone) => zone.name.length);
  }

  async subzonesOf(name: string): Promise<HostedZone[]> {
    return topmost(
      this.afterSteps(await zonesBelow(this.db, name), (zone) => zone.name !== name && isWithin(zone.name, name)),
    );
  }

  /** Takes the deleted zones out of a list of stored ones, and puts in the added ones that belong there. */
  afterSteps(stored: HostedZone[], belongs: (zone: HostedZone) => boolean): HostedZone[] {
    const added = zonesOfSteps(this, 'createZone', 'recoverZone').filter(belongs);
    return [...stored.filter(({ id }) => !this.#deleted.has(id)), ...added];
  }

  #keepApex({ id }: ZoneRow, stored: SetsById): SetsById {
    if (!this.#storedApexes.has(id))
      this.#storedApexes.set(
        id,
        [...stored.values()].filter(({ name }) => name === APEX),
      );
    return stored;
  }

  #withChanges(zone: ZoneRow, sets: SetsById, isWanted?: (name: string) => boolean): SetsById {
    for (const { diff } of this.changesIn(zone))
      for (const { name, type, after } of diff) {
        if (isWanted?.(name) === false) continue;
        if (after) sets.set(setId({ name, type }), { name, type, ...after, version: 0 });
        else sets.delete(setId({ name, type }));
      }
    return sets;
  }
}

/** A draft for a caller who has no approval. */
export const draftFor = ({ db }: Writer, { grants }: Access, approval: Approval = NO_APPROVAL): Draft =>
  new Draft(db, { grants, approval });

/** A draft for the portal's own work, which needs no review. */
export const portalDraft = (db: Db): Draft => new Draft(db, { approval: FULL_APPROVAL });
