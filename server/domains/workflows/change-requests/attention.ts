import { and, desc, eq, gt, isNotNull, or, sql } from 'drizzle-orm';
import { pick } from 'es-toolkit';
import type { Call } from '../../../context';
import type { Overview } from '../../../contract/overview';
import { isAnyOf, isoOrNull } from '../../../db/rows';
import { changeRequests, requestParts } from '../../../db/tables/change-requests';
import { zones } from '../../../db/tables/zones';
import type { InOrganization } from '../../core/access/enter';
import { LACKS_APPROVAL, visibleTo, waitsForReviewBy } from './read';
import { attentionOf } from './rights';

/** How long its author is reminded of a rejected request. */
const REJECTED_DAYS = 7;

/** The requests that wait for someone. Those that run out of time come first, and then those that wait for the caller. */
export async function requestsNeedingAttention(
  call: Call,
  access: InOrganization,
  limit: number,
): Promise<Overview['requests']['items']> {
  const { db, caller } = call;
  const { state, isLate, confirmBy, problem, authorPeople, updatedAt, position } = changeRequests;
  const isMine = sql`${caller.id} = any(${authorPeople})`;
  const hasFailed = and(eq(state, 'applied'), isNotNull(problem));
  const isRecent = gt(updatedAt, new Date(Date.now() - REJECTED_DAYS * 86_400_000));
  const waits = or(
    sql`${state} in ('open', 'conflicted')`,
    isLate,
    isNotNull(confirmBy),
    hasFailed,
    and(eq(state, 'rejected'), isMine, isRecent),
  );
  const rank = sql`case when ${or(hasFailed, isLate)} then 0 when ${waitsForReviewBy(call, access)} then 1
    when ${isMine} and ${state} <> 'open' then 2 when ${state} = 'open' then 3 else 4 end`;
  const rows = await db
    .select()
    .from(changeRequests)
    .where(and(waits, visibleTo(call, access)))
    .orderBy(confirmBy, rank, desc(position))
    .limit(limit);
  const unapproved = await db
    .selectDistinct({ id: requestParts.changeRequestId })
    .from(requestParts)
    .innerJoin(zones, eq(zones.id, requestParts.zoneId))
    .where(
      and(
        isAnyOf(
          requestParts.changeRequestId,
          rows.map(({ id }) => id),
          'uuid',
        ),
        LACKS_APPROVAL,
      ),
    );
  return rows.flatMap((request) => {
    const attention = attentionOf(
      request,
      unapproved.some(({ id }) => id === request.id),
    );
    return attention
      ? [{ ...pick(request, ['id', 'message', 'state', 'isLate']), confirmBy: isoOrNull(request.confirmBy), attention }]
      : [];
  });
}
