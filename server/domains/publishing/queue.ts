import { chunk } from 'es-toolkit';
import type { Call } from '../../context';
import type { Db } from '../../db/database';
import { type Job, publishJobs } from './tables';

export async function queue(db: Db, jobs: (typeof publishJobs.$inferInsert)[]): Promise<void> {
  for (const batch of chunk(jobs, 5000)) await db.insert(publishJobs).values(batch);
}

export const queueWork = (
  { db, requestId }: Call,
  zoneName: string,
  kind: Job['kind'],
  changeId?: number,
): Promise<void> => queue(db, [{ zoneName, requestId, kind, changeId }]);

export const queueRemovals = ({ db, requestId }: Call, zoneNames: string[]): Promise<void> =>
  queue(
    db,
    zoneNames.map((zoneName) => ({ zoneName, requestId, kind: 'remove' })),
  );
