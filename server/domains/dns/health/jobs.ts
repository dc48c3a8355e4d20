import type { Db } from '../../../db/database';
import { isAnyOf } from '../../../db/rows';
import { zoneHealth } from '../../../db/tables/health';
import type { ZoneRow } from '../../../db/tables/zones';
import { addJobs, type NewJob } from '../../core/jobs/queue';

/** A zone is examined this long after a change, so that a burst of changes needs one examination. */
const DELAY_MS = 2500;

type Identified = Pick<ZoneRow, 'id' | 'name'>;

export const examinationJob = ({ id, name }: Identified): NewJob => ({
  kind: 'examine-zone',
  key: name,
  details: { zoneId: id },
  delayMs: DELAY_MS,
});

/** For zones whose findings may have changed although their records have not. */
export async function examineAfresh(db: Db, these: Identified[]): Promise<void> {
  await db
    .update(zoneHealth)
    .set({ examinedChange: 0 })
    .where(
      isAnyOf(
        zoneHealth.zoneId,
        these.map(({ id }) => id),
        'uuid',
      ),
    );
  await addJobs(db, these.map(examinationJob));
}
