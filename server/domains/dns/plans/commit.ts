import { eq } from 'drizzle-orm';
import { compact, partition, sumBy } from 'es-toolkit';
import type { Writer } from '../../../context';
import { setId } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { isAnyOf, onlyRow } from '../../../db/rows';
import { type ZoneRow, zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { actorOf, type Entry, insertActivity, recordActivity } from '../../core/activity/record';
import { zoneAnnouncement } from '../../core/events/announce';
import { insertJobs, type NewJob } from '../../core/jobs/queue';
import { examinationJob } from '../health/jobs';
import { type JobOrigin, type PublishDetails, publishJob, type PublishReason, queuePublishing } from '../outbox/queue';
import { recordsAdded, sampleOf, summarize } from '../records/diff';
import { lockZonesWhere } from '../records/lock';
import { isAhead, nextSerial } from '../records/serial';
import { writeUses } from '../records/template-uses';
import {
  type ChangeRecord,
  SETS_IN_A_STATEMENT,
  writeChanges,
  writeSerial,
  type WrittenChange,
} from '../records/write';
import { addsZones, type Plan, type ZoneChange } from './plan';

/** An activity entry shows at most this many edits of each kind. The zone's history has all of them. */
const ACTIVITY_SAMPLE = 10;

/** Each statement binds a few parameters for each of its changes. */
const CHANGES_IN_A_STATEMENT = 250;

export type Committed = Map<ZoneChange, WrittenChange & { number: number }>;

/** Splits changes into statements, in order. A statement cannot write a zone twice. */
function batchesOf(changes: ZoneChange[]): ZoneChange[][] {
  const batches: ZoneChange[][] = [];
  for (const change of changes) {
    const batch = batches.at(-1);
    const fits =
      batch &&
      batch.length < CHANGES_IN_A_STATEMENT &&
      sumBy([...batch, change], ({ diff }) => diff.length) <= SETS_IN_A_STATEMENT &&
      !batch.some(({ zone }) => zone.id === change.zone.id);
    if (fits) batch.push(change);
    else batches.push([change]);
  }
  return batches;
}

function activityOf({ zone, diff }: ZoneChange, number: number): Entry & { organizationId: string } {
  const sample = sampleOf(diff, ACTIVITY_SAMPLE);
  const side = (key: 'before' | 'after'): object =>
    Object.fromEntries(sample.flatMap((entry) => (entry[key] ? [[setId(entry), entry[key]]] : [])));
  return {
    organizationId: zone.organizationId,
    action: 'zone.changed',
    name: zone.name,
    before: side('before'),
    after: { change: number, ...summarize(diff), ...side('after') },
  };
}

/** A change with all that follows from it. `zone` is the zone's row before it. */
function prepare(
  call: Writer,
  change: ZoneChange,
  zone: HostedZone,
  changeRequestId?: string,
): { record: ChangeRecord; jobs: NewJob[] } {
  const { cause, message, diff, templateUses, waitsFor, idempotency } = change;
  const number = zone.lastChange + 1;
  const isAdoption = number === 1 && zone.isAdopted;
  const publishing: PublishDetails =
    number > 1 ? { reason: 'change', changeNumber: number, waitsFor } : { reason: isAdoption ? 'adopt' : 'whole' };
  return {
    record: {
      zoneId: zone.id,
      organizationId: zone.organizationId,
      number,
      author: actorOf(call.caller),
      message,
      cause,
      diff,
      summary: summarize(diff),
      requestId: call.requestId,
      changeRequestId,
      templateUses: templateUses?.length ? templateUses : undefined,
      ...idempotency,
      serial: isAdoption ? zone.serial : nextSerial(zone),
      recordCount: zone.recordCount + recordsAdded(diff),
    },
    jobs: [publishJob(call, zone.name, publishing), examinationJob(zone)],
  };
}

/**
 * Writes a plan in the caller's transaction, which holds the locks of its zones: its steps, and for each change the
 * record sets, the history, the activity entry and the jobs. It calls no rule and checks nothing.
 */
export async function commit(call: Writer, plan: Plan, changeRequestId?: string): Promise<Committed> {
  const { db, requestId } = call;
  const rows = new Map<string, HostedZone>();
  const latest = (zone: HostedZone): HostedZone => rows.get(zone.id) ?? zone;
  const committed: Committed = new Map();
  const [firstSteps, lastSteps] = partition(plan.steps, addsZones);
  const [withRecords, onlyTemplates] = partition(plan.changes, ({ diff }) => diff.length > 0);

  for (const step of firstSteps) await step.write?.(call, latest);

  for (const batch of batchesOf(withRecords)) {
    const prepared = batch.map((change) => ({
      change,
      ...prepare(call, change, latest(change.zone), changeRequestId),
    }));
    // A zone's first change is part of its creation, which has an entry of its own.
    const logged = prepared.filter(({ record }) => record.number > 1);
    const written = await writeChanges(
      db,
      prepared.map(({ record }) => record),
      compact([
        insertJobs(prepared.flatMap(({ jobs }) => jobs)),
        logged.length > 0 &&
          insertActivity(
            call,
            logged.map(({ change, record }) => activityOf(change, record.number)),
          ),
      ]),
      zoneAnnouncement(
        db,
        isAnyOf(
          zones.id,
          logged.map(({ record }) => record.zoneId),
          'uuid',
        ),
        { type: 'zone.changed', requestId },
      ),
    );
    for (const { change, record } of prepared) {
      const { zoneId, number, serial, recordCount } = record;
      const row = onlyRow(written.filter((each) => each.zoneId === zoneId));
      rows.set(zoneId, { ...change.zone, lastChange: number, revision: row.id, serial, recordCount });
      committed.set(change, { ...row, number });
    }
  }

  await writeUses(
    call,
    plan.changes.flatMap(({ zone, templateUses = [] }) => templateUses.map((use) => ({ ...use, zoneId: zone.id }))),
  );
  for (const { zone, message } of onlyTemplates)
    await recordActivity(call, zone.organizationId, {
      action: 'zone.updated',
      name: zone.name,
      zoneId: zone.id,
      after: { templates: message },
    });

  for (const step of lastSteps) await step.write?.(call, latest);
  if (plan.activity) await recordActivity(call, plan.activity.organizationId, plan.activity);
  return committed;
}

/**
 * Republishes a locked zone with a new serial, for when PowerDNS needs an update although no record has changed. This
 * adds nothing to the zone's history. The new serial is higher than `serialToPass`.
 */
export async function republishZone(
  origin: JobOrigin,
  zone: HostedZone,
  reason: PublishReason,
  serialToPass: number = zone.serial,
): Promise<void> {
  await writeSerial(origin.db, zone.id, nextSerial({ ...zone, serial: serialToPass }));
  await queuePublishing(origin, zone.name, reason);
}

/** Raises a zone's serial above one that a nameserver has served, because secondaries ignore a serial that is not higher. */
export async function raiseSerialAbove(database: Db, { id, organizationId }: ZoneRow, serial: number): Promise<void> {
  await database.transaction(async (db) => {
    const [zone] = await lockZonesWhere(db, organizationId, eq(zones.id, id));
    if (zone && !isAhead(zone.serial, serial)) await republishZone({ db }, zone, 'change', serial);
  });
}
