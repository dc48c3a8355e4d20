import { and, eq, isNotNull, ne, sql } from 'drizzle-orm';
import { unionAll } from 'drizzle-orm/pg-core';
import type { Finding } from '../../../contract/findings';
import type { Db } from '../../../db/database';
import { aliasAnswers } from '../../../db/tables/aliases';
import { healthFindings, outsideTargets, ptrFindings } from '../../../db/tables/health';

/** The addresses of an ALIAS stay as they were while its target cannot be looked up. */
const STALE_ALIAS = {
  position: sql<string>`(E'warning\\t' || ${aliasAnswers.name} || E'\\tALIAS\\tstale-alias') collate "C"`.as(
    'position',
  ),
  finding:
    sql<Finding>`jsonb_build_object('rule', 'stale-alias', 'severity', 'warning', 'name', ${aliasAnswers.name}, 'type', 'ALIAS',
    'message', ${aliasAnswers.error} || ' Addresses from an earlier lookup are still served.')`.as('finding'),
};

/** A zone's findings from every source, as a subquery. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the type of a subquery is derived from its query
export const allFindings = (db: Db, zoneId: string) =>
  unionAll(
    db
      .select({ position: healthFindings.position, finding: healthFindings.finding })
      .from(healthFindings)
      .where(eq(healthFindings.zoneId, zoneId)),
    db
      .select({ position: ptrFindings.position, finding: ptrFindings.finding })
      .from(ptrFindings)
      .where(eq(ptrFindings.zoneId, zoneId)),
    db
      .select({ position: sql<string>`${outsideTargets.position}`, finding: sql<Finding>`${outsideTargets.finding}` })
      .from(outsideTargets)
      .where(and(eq(outsideTargets.zoneId, zoneId), isNotNull(outsideTargets.position))),
    db
      .select(STALE_ALIAS)
      .from(aliasAnswers)
      .where(
        and(
          eq(aliasAnswers.zoneId, zoneId),
          isNotNull(aliasAnswers.error),
          ne(aliasAnswers.addresses, { A: [], AAAA: [] }),
        ),
      ),
  ).as('findings');
