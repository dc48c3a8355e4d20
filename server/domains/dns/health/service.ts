import { sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { Finding } from '../../../contract/findings';
import type { ListQuery, Page } from '../../../contract/paging';
import { containing, mapPage, paginate } from '../../../db/paging';
import { enterZone } from '../../core/access/enter';
import { allFindings } from './all-findings';
import { examineZone } from './upkeep';

export async function listFindings(call: Call, zoneName: string, query: ListQuery): Promise<Page<Finding>> {
  const { db } = call;
  const { zone } = await enterZone(call, zoneName, 'records.read');
  if (!query.cursor) await examineZone(db, zone.id, { defersPtrs: false });
  const all = allFindings(db, zone.id);
  const fields = ['rule', 'name', 'type', 'message'].map((field) => sql`${all.finding}->>${field}::text`);
  const text = sql`concat_ws(' ', ${sql.join(fields, sql`, `)})`;
  const page = await paginate(query, db.select().from(all).$dynamic(), containing(query.search, text), {
    by: [all.position],
    keyOf: (row) => [row.position],
  });
  return mapPage(page, (row) => row.finding);
}
