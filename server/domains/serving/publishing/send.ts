import { eq, sql } from 'drizzle-orm';
import { asJsonb } from '../../../db/rows';
import { jobs } from '../../../db/tables/jobs';
import { announcePublication } from '../../dns/outbox/queue';
import type { RrsetPatch } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { type Refusal, sendWhatIsAccepted } from './isolate';
import type { PublishJob } from './jobs';

/**
 * Sends the patches. While `api_rectify` is on, PowerDNS rectifies the zone after every request. So it is turned off
 * for all but the last patch, and for that one too if rectifying is not needed. It is turned back on at the end.
 */
export async function sendPatches(
  { db, client }: Target,
  name: string,
  job: PublishJob,
  patches: RrsetPatch[][],
  rectify: { isOn: boolean; isNeeded: boolean },
): Promise<Refusal[]> {
  const total = patches.reduce((sum, patch) => sum + patch.length, 0);
  let { isOn } = rectify;
  let done = 0;
  const refusals: Refusal[] = [];
  for (const patch of patches) {
    const shouldRectify = rectify.isNeeded && patch === patches.at(-1);
    if (isOn !== shouldRectify) await client.configureZone(name, { api_rectify: (isOn = shouldRectify) });
    if (patches.length > 1) {
      await db
        .update(jobs)
        .set({ details: sql`${jobs.details} || ${asJsonb({ done, total })}` })
        .where(eq(jobs.id, job.id));
      await announcePublication(db, name);
    }
    refusals.push(...(await sendWhatIsAccepted((edits) => client.patchZone(name, edits), patch)));
    done += patch.length;
  }
  if (!isOn) await client.configureZone(name, { api_rectify: true });
  return refusals;
}
