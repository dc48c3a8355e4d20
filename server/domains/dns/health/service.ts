import { eq, sql } from 'drizzle-orm';
import { unionAll } from 'drizzle-orm/pg-core';
import type { Call } from '../../../context';
import type { Finding } from '../../../contract/findings';
import type { ListQuery, Page } from '../../../contract/paging';
import { containing, mapPage, paginate } from '../../../db/paging';
import { healthFindings, ptrFindings } from '../../../db/tables/health';
import { enterZone } from '../../core/access/enter';
import { examineZone } from './upkeep';

const { zoneId, position, finding } = healthFindings;

export async function listFindings(call: Call, zoneName: string, query: ListQuery): Promise<Page<Finding>> {
  const { db } = call;
  const { zone } = await enterZone(call, zoneName, 'records.read');
  if (!query.cursor) await examineZone(db, zone.id, { defersPtrs: false });
  const all = unionAll(
    db.select({ position, finding }).from(healthFindings).where(eq(zoneId, zone.id)),
    db
      .select({ position: ptrFindings.position, finding: ptrFindings.finding })
      .from(ptrFindings)
      .where(eq(ptrFindings.zoneId, zone.id)),
  ).as('findings');
  const fields = ['rule', 'name', 'type', 'message'].map((field) => sql`${all.finding}->>${field}::text`);
  const text = sql`concat_ws(' ', ${sql.join(fields, sql`, `)})`;
  const page = await paginate(query, db.select().from(all).$dynamic(), containing(query.search, text), {
    by: [all.position],
    keyOf: (row) => [row.position],
  });
  return mapPage(page, (row) => row.finding);
}
