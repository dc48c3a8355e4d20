import type { SQL } from 'drizzle-orm';
import type { Call } from '../../context';
import { queueRemovals } from '../publishing/queue';
import { lockZoneNames } from './naming';
import { zones } from './tables';

/** Deletes zones here and from the nameserver, inside the caller's transaction. Returns their names. */
export async function removeZones(call: Call, which: SQL): Promise<string[]> {
  await lockZoneNames(call.db);
  const removed = await call.db.delete(zones).where(which).returning({ name: zones.name });
  const names = removed.map(({ name }) => name);
  await queueRemovals(call, names);
  return names;
}
