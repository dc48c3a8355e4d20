import { chunk } from 'es-toolkit';
import type { Call } from '../../context';
import type { Db } from '../../db/database';
import { publishJobs } from './tables';

export async function queue(db: Db, jobs: (typeof publishJobs.$inferInsert)[]): Promise<void> {
  for (const batch of chunk(jobs, 5000)) await db.insert(publishJobs).values(batch);
}

/** Without a change, the whole zone is published. */
export const queueChange = ({ db, requestId }: Call, zoneName: string, changeId?: number): Promise<void> =>
  queue(db, [{ zoneName, requestId, changeId, kind: changeId === undefined ? 'whole' : 'change' }]);

export const queueRemovals = ({ db, requestId }: Call, zoneNames: string[]): Promise<void> =>
  queue(
    db,
    zoneNames.map((zoneName) => ({ zoneName, requestId, kind: 'remove' })),
  );
