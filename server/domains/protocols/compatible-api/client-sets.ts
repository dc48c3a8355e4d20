import { and, eq, sql } from 'drizzle-orm';
import { chunk, uniq, uniqBy } from 'es-toolkit';
import { type SetData, setId, type SetKey } from '../../../contract/dns/record-sets';
import { readTypedValue } from '../../../contract/dns/record-values';
import { isStorable } from '../../../contract/text';
import type { Db } from '../../../db/database';
import { clientSets } from '../../../db/tables/client-data';
import type { ZoneRow } from '../../../db/tables/zones';
import type { Rrset } from './schemas';

/*
 * The portal stores values in canonical form, and one comment for a record set. Clients compare what they read with
 * what they sent, so their spellings and comments are kept too. Each is shown only while it still means what the
 * record set contains, so other writers do not have to know about them.
 */

export type ClientSet = typeof clientSets.$inferSelect;
export type Comments = NonNullable<ClientSet['comments']>;

/** What a client sent for a record set. A part that it left out stays as it is. */
export type SentSet = SetKey & Pick<Rrset, 'records' | 'comments'>;

/** The record set's own comment for a client's list of comments. */
export const joinComments = (comments: { content: string }[]): string =>
  comments
    .map(({ content }) => content.trim())
    .filter(Boolean)
    .join('; ');

export function spelledValues({ values }: SetData, sent: ClientSet | undefined): string[] {
  if (!sent) return values;
  const spellings = new Map(sent.spellings);
  return values.map((value) => spellings.get(value) ?? value);
}

/** The client's comments, or else the record set's own comment, which was written at `modifiedAt` or earlier. */
export function commentsOf(comment: string, sent: Comments | null | undefined, modifiedAt: Date | undefined): Comments {
  if (sent && joinComments(sent) === comment) return sent;
  return comment ? [{ content: comment, account: '', modified_at: unixTime(modifiedAt ?? new Date(0)) }] : [];
}

const unixTime = (time: Date): number => Math.floor(time.getTime() / 1000);

/** Loads the rows at these names, or all of the zone's rows. The keys are record set IDs. */
export async function loadClientSets(db: Db, zoneId: string, names?: string[]): Promise<Map<string, ClientSet>> {
  const atNames = names && sql`${clientSets.name} = any(${sql.param(uniq(names))}::text[])`;
  const rows = await db
    .select()
    .from(clientSets)
    .where(and(eq(clientSets.zoneId, zoneId), atNames));
  return new Map(rows.map((row) => [`${row.name} ${row.type}`, row]));
}

/** No notation needs more than four characters for a byte. A longer text is padded, and is not worth storing. */
const isWorthKeeping = ([value, sent]: [string, string]): boolean =>
  sent !== value && isStorable(sent) && sent.length <= 4 * value.length + 100;

function spellingsOf({ type, records }: SentSet, zone: string): ClientSet['spellings'] {
  // The portal replaces the serial in an SOA record.
  if (!records || type === 'SOA') return [];
  const pairs = records.map(({ content }): [string, string] => [readTypedValue(type, content, zone), content]);
  return uniqBy(pairs, ([value]) => value).filter(isWorthKeeping);
}

const BATCH = 5000;

/** Call this in the transaction that validated and wrote the record sets, which has locked the zone. */
export async function saveClientSets(db: Db, zone: ZoneRow, sets: SentSet[]): Promise<void> {
  const now = unixTime(new Date());
  for (const batch of chunk(sets, BATCH)) {
    const names = batch.map(({ name }) => name);
    const saved = await loadClientSets(db, zone.id, names);
    const rows = batch
      .filter(({ records }) => records?.length !== 0)
      .map((set) => {
        const before = saved.get(setId(set));
        const comments = set.comments?.map(({ content, account, modified_at }) => ({
          content,
          account: account ?? '',
          modified_at: modified_at || now,
        }));
        return {
          zoneId: zone.id,
          name: set.name,
          type: set.type,
          spellings: set.records ? spellingsOf(set, zone.name) : (before?.spellings ?? []),
          comments: comments ?? before?.comments ?? null,
        };
      })
      .filter(({ spellings, comments }) => spellings.length > 0 || comments?.length);

    const replaced = batch.map(setId).filter((id) => saved.has(id));
    const isReplaced = sql`${clientSets.name} || ' ' || ${clientSets.type} = any(${sql.param(replaced)}::text[])`;
    if (replaced.length > 0) await db.delete(clientSets).where(and(eq(clientSets.zoneId, zone.id), isReplaced));
    if (rows.length > 0) await db.insert(clientSets).values(rows);
  }
}
