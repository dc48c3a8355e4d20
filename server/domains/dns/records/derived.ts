import { eq, sql } from 'drizzle-orm';
import type { SetData, SetKey } from '../../../contract/dns/record-sets';
import type { RecordType } from '../../../contract/dns/record-type-names';
import type { Db } from '../../../db/database';
import { type Addresses, aliasAnswers, hasAddresses } from '../../../db/tables/aliases';

/*
 * Some record sets are not served as they are stored. The portal derives other record sets from them, and serves those.
 * Publishing, comparing, exporting and listing ask this file, and need not know which types work that way.
 */

const DERIVED_TYPES: Partial<Record<string, (keyof Addresses)[]>> = { ALIAS: ['A', 'AAAA'] };

export const derivesSets = ({ type }: { type: string }): boolean => DERIVED_TYPES[type] !== undefined;

/** The record sets that a nameserver has for a stored one. */
export const servedKeysOf = ({ name, type }: SetKey): SetKey[] =>
  (DERIVED_TYPES[type] ?? [type]).map((served) => ({ name, type: served }));

/** The type of the stored record set that a served one comes from. */
export const storedTypeOf = (sets: Map<string, SetData>, { name, type }: { name: string; type: string }): string =>
  Object.entries(DERIVED_TYPES).find(
    ([source, types]) => sets.has(`${name} ${source}`) && types?.some((each) => each === type),
  )?.[0] ?? type;

export interface Derivation {
  /** Some of them may have no values. */
  sets: SetData[];
  derivedAt: Date;
  /** Why the last attempt to bring them up to date failed. */
  error: string | null;
}

/** Undefined for a record set that derives none, or none yet. */
export type Derivations = (source: SetData) => Derivation | undefined;

/** With `among`, there is no query unless one of those record sets derives others. */
export async function loadDerivations(db: Db, zoneId: string, among?: SetKey[]): Promise<Derivations> {
  const rows =
    (among?.some(derivesSets) ?? true)
      ? await db.select().from(aliasAnswers).where(eq(aliasAnswers.zoneId, zoneId))
      : [];
  const answers = new Map(rows.map((answer) => [answer.name, answer]));
  return (source) => {
    const [types, answer] = [DERIVED_TYPES[source.type], answers.get(source.name)];
    if (!types || !answer || answer.target !== source.values[0] || !hasAddresses(answer)) return undefined;
    const sets = types.map((type) => ({ ...source, type, values: answer.addresses[type] }));
    return { sets, derivedAt: answer.answeredAt, error: answer.error };
  };
}

/** The values that a nameserver answers with for a stored record set. */
export const servedValues = (set: SetData, derivationOf: Derivations): string[] =>
  derivesSets(set) ? (derivationOf(set)?.sets.flatMap(({ values }) => values) ?? []) : set.values;

/** The record sets of a zone from which others have been derived. */
export const sourcesOfDerivations = (db: Db, zoneId: string): Promise<SetKey[]> =>
  db
    .select({ name: aliasAnswers.name, type: sql<RecordType>`'ALIAS'` })
    .from(aliasAnswers)
    .where(eq(aliasAnswers.zoneId, zoneId));
