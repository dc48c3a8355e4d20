import { groupBy } from 'es-toolkit';
import type { Writer } from '../../../context';
import type { PtrOutcome, SetDiff } from '../../../contract/changes';
import type { Operation } from '../../../contract/proposals';
import type { UseDiff } from '../../../contract/template-uses';
import { onlyRow } from '../../../db/rows';
import type { Cause } from '../../../db/tables/records';
import type { HostedZone } from '../../../db/zone-queries';
import type { Entry } from '../../core/activity/record';
import { netDiff } from '../records/diff';
import type { Idempotency } from '../records/idempotency';

/** One entry in a zone's history. */
export interface ZoneChange {
  /** The zone as it was before the plan. */
  zone: HostedZone;
  cause: Cause;
  message: string;
  diff: SetDiff[];
  templateUses?: UseDiff[];
  /** The change is published only after the earlier changes to this other zone are served. */
  waitsFor?: string;
  idempotency?: Idempotency;
}

/** A part of a plan that is not a record. It is reviewed as a change to each of its zones as a whole. */
export interface Step {
  kind:
    | 'createZone'
    | 'recoverZone'
    | 'deleteZone'
    | 'moveZone'
    | 'deleteProject'
    | 'setSigning'
    | 'overwriteDrift'
    | 'yieldNames';
  zones: HostedZone[];
  /** What else tells this step from another of its kind. It is part of the digest. */
  details?: Record<string, string | boolean>;
  /** The records that it replaces on the backend, although they do not change in the portal. */
  overwrites?: SetDiff[];
  /** Supplied by the domain that owns the step's tables. `latest` gives a zone's row after the plan's changes. */
  write?(call: Writer, latest: (zone: HostedZone) => HostedZone): Promise<unknown>;
}

/** Everything that one action does, in all its zones. Making one writes nothing. */
export interface Plan {
  /** In the order in which they are made. */
  changes: ZoneChange[];
  steps: Step[];
  ptr: PtrOutcome[];
  warnings: string[];
  /** The same action as a change request would ask for it, if it is more than edits. */
  operation?: Operation;
  /** The action's own entry in the activity log, if its steps write none. Each change has an entry anyway. */
  activity?: Entry & { organizationId: string };
}

export const addsZones = ({ kind }: Step): boolean => kind === 'createZone' || kind === 'recoverZone';

export const zonesOfSteps = ({ steps }: Pick<Plan, 'steps'>, ...kinds: Step['kind'][]): HostedZone[] =>
  steps.filter(({ kind }) => kinds.includes(kind)).flatMap(({ zones }) => zones);

export interface ZoneDiff {
  zone: HostedZone;
  diff: SetDiff[];
}

/** The net result of changes in each of their zones. */
export const diffsByZone = (changes: ZoneDiff[]): ZoneDiff[] =>
  Object.values(groupBy(changes, ({ zone }) => zone.id)).map((own) => ({
    zone: onlyRow(own).zone,
    diff: netDiff(own.map(({ diff }) => diff)),
  }));

/** All the records that a plan changes, in the portal or only on the backend. */
export const recordsChangedBy = ({ changes, steps }: Pick<Plan, 'changes' | 'steps'>): ZoneDiff[] =>
  diffsByZone([
    ...changes,
    ...steps.flatMap(({ zones, overwrites: diff }) => (diff ? zones.map((zone) => ({ zone, diff })) : [])),
  ]);
