import { type SQL, sql } from 'drizzle-orm';
import { compact, sum } from 'es-toolkit';
import type { SetDiff } from '../../../contract/changes';
import { formatCount } from '../../../contract/dns/limits';
import { type SetData, setId } from '../../../contract/dns/record-sets';
import type { Finding } from '../../../contract/findings';
import type { Db } from '../../../db/database';
import { recordSets } from '../../../db/tables/records';
import type { ZoneRow } from '../../../db/tables/zones';
import { loadSets } from '../records/sets';
import type { Problem } from './name-rules';

/* What the DNS allows, but keeps a secondary from transferring the whole zone. */

/** BIND's default for `max-records-per-type`. */
const MOST_VALUES = 100;

/** PowerDNS puts this many records into each message of a transfer, whatever their size. */
const RECORDS_IN_A_MESSAGE = 100;
const MESSAGE_BYTES = 65_535;
const LARGE_BYTES = 500;

const tooManyValues = (count: number): string =>
  `It has ${formatCount(count)} values. With more than ${MOST_VALUES}, a BIND secondary transfers nothing of this zone, unless its max-records-per-type is raised.`;

const TOO_LARGE =
  'This zone has many large records. PowerDNS sends 100 records in each message of a transfer, and no secondary gets the zone if those pass 64 kB. Make them fewer or smaller, or move some into a subzone.';

export function* valueCountProblems({ values }: SetData): Iterable<Problem> {
  if (values.length > MOST_VALUES)
    yield { rule: 'too-many-values', severity: 'error', message: tooManyValues(values.length) };
}

const setsWhere = async (db: Db, zone: ZoneRow, which: SQL): Promise<SetData[]> => [
  ...(await loadSets(db, zone.id, which)).values(),
];

/** The order of a transfer depends on PowerDNS's database, so this assumes that the largest records come together. */
async function mayOverflow(db: Db, zone: ZoneRow, change: SetDiff[]): Promise<boolean> {
  const changed = new Set(change.map(setId));
  const stored = await setsWhere(db, zone, sql`length(${recordSets.values}::text) > ${LARGE_BYTES}`);
  const values = [
    ...stored.filter((set) => !changed.has(setId(set))),
    ...compact(change.map(({ after }) => after)),
  ].flatMap((set) => set.values);
  return (
    sum(
      values
        .map(({ length }) => length)
        .toSorted((a, b) => b - a)
        .slice(0, RECORDS_IN_A_MESSAGE),
    ) > MESSAGE_BYTES
  );
}

/** A finding for a change that adds a large record to a zone that has too many of them. */
export async function overflowFinding(db: Db, zone: ZoneRow, change: SetDiff[]): Promise<Finding | undefined> {
  const large = change.find(({ before, after }) =>
    after?.values.some((value) => value.length > LARGE_BYTES && !before?.values.includes(value)),
  );
  return large && (await mayOverflow(db, zone, change))
    ? { rule: 'transfer-too-large', severity: 'error', name: large.name, type: large.type, message: TOO_LARGE }
    : undefined;
}

/** Something in the zone that may be why a secondary stays behind. It reads the whole zone. */
export async function transferObstacle(db: Db, zone: ZoneRow): Promise<string | undefined> {
  const [crowded] = await setsWhere(db, zone, sql`jsonb_array_length(${recordSets.values}) > ${MOST_VALUES}`);
  if (crowded) return `Look at ${setId(crowded)}. ${tooManyValues(crowded.values.length)}`;
  return (await mayOverflow(db, zone, [])) ? TOO_LARGE : undefined;
}
