import { and, eq, type SQL, sql } from 'drizzle-orm';
import { sortBy, uniqBy } from 'es-toolkit';
import * as z from 'zod/mini';
import { setId } from '../../../contract/dns/record-sets';
import { recordSetSchema, recordTypeSchema } from '../../../contract/records';
import { prepared } from '../../../db/prepared';
import { hosting } from '../../../db/tables/hosting';
import { jobs } from '../../../db/tables/jobs';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { changedSets, changes, recordSets } from '../../../db/tables/records';
import { zoneNamed, zones } from '../../../db/tables/zones';
import { servedColumns } from '../../../db/zone-queries';
import type { Target } from '../powerdns/target';
import { isUnblocked, toPublishJob } from './jobs';
import { maySkipRectify } from './rectify';
import type { Snapshot } from './snapshot';

/** With more record sets than this, finding out whether to rectify would cost about as much as rectifying. */
const MOST_SETS = 200;

const setKeySchema = z.object({ name: z.string(), type: recordTypeSchema });

const pendingSchema = z.object({
  jobs: z.array(
    z.object({
      id: z.number(),
      requestId: z.nullable(z.string()),
      createdAt: z.coerce.date(),
      runAt: z.coerce.date(),
      details: z.looseObject({}),
    }),
  ),
  edits: z.array(z.extend(setKeySchema, { isStructural: z.boolean() })),
  sets: z.array(recordSetSchema),
  nearby: z.array(setKeySchema),
});

const asList = (table: string): SQL => sql.raw(`(select coalesce(json_agg(${table}), '[]') from ${table})`);

/** A sort key lists a name's labels from the top down, with spaces between them. */
const PENDING = sql`(
  with ready as (
    select id, request_id as "requestId", created_at as "createdAt", run_at as "runAt", details from ${jobs}
    where kind = 'publish' and key = ${zones}.name and (details->>'reason' = 'remove' or ${isUnblocked(sql.placeholder('silent'))})
    order by id limit ${sql.raw(String(MOST_SETS + 1))}
  ), edits as (
    select edit.* from ready, lateral (
      select name, type, sort_key, before is null or after is null as "isStructural" from ${changedSets}
      where change_id = (select id from ${changes} where zone_id = ${zones}.id and number = (details->>'changeNumber')::integer)
      limit ${sql.raw(String(MOST_SETS + 1))}
    ) edit limit ${sql.raw(String(MOST_SETS + 1))}
  ), sets as (
    select stored.* from (select sort_key as key from edits union select '') touched, lateral (
      select name, type, ttl, "values", comment, version from ${recordSets} where zone_id = ${zones}.id and sort_key = key offset 0
    ) stored
  ), paths as (
    select array_to_string(labels[1:depth], ' ') collate "C" as key, bool_or("isStructural" and depth >= cardinality(labels) - 1) as "mayChange"
    from edits, string_to_array(sort_key, ' ') labels, generate_series(1, cardinality(labels)) depth group by 1
  ), nearby as (
    select distinct found.* from paths, lateral (
      (select name, type from ${recordSets} where zone_id = ${zones}.id and sort_key = key and type = 'NS')
      union all
      (select name, type from ${recordSets} where "mayChange" and zone_id = ${zones}.id and sort_key >= key and sort_key < key || '!'
        order by sort_key, type limit (select count(*) + 1 from edits where "isStructural"))
    ) found
  )
  select json_build_object('jobs', ${asList('ready')}, 'edits', ${asList('edits')}, 'sets', ${asList('sets')}, 'nearby', ${asList('nearby')})
)`;

const smallSnapshot = prepared((db) =>
  db
    .select({ ...servedColumns, pending: PENDING })
    .from(zones)
    .innerJoin(hosting, eq(hosting.zoneId, zones.id))
    .innerJoin(zonePublishing, publishingOf(zones.id))
    .where(and(zoneNamed(sql.placeholder('name')), sql`presence = 'present' and refused_count = 0`))
    .prepare('small_snapshot'),
);

/** Reads the usual snapshot, of a few edits to a live zone, in one statement. Undefined for any other. */
export async function takeSmallSnapshot({ db, servers }: Target, name: string): Promise<Snapshot | undefined> {
  const [row] = await smallSnapshot(db).execute({ name, silent: servers.silentAsJson });
  if (!row) return undefined;
  const { pending, ...zone } = row;
  const { edits, sets, nearby, ...rest } = pendingSchema.parse(pending);
  const jobs = rest.jobs.map(toPublishJob);
  if (Math.max(jobs.length, edits.length) > MOST_SETS || jobs.some(({ reason }) => reason !== 'change'))
    return undefined;
  const touched = uniqBy(sortBy(edits, [({ isStructural }) => Number(!isStructural)]), setId);
  return {
    jobs,
    zone,
    touched,
    sets: new Map(sets.map((set) => [setId(set), set])),
    maySkipRectify: maySkipRectify(zone, touched, nearby),
  };
}
