import { and, eq } from 'drizzle-orm';
import { isEqual, pick } from 'es-toolkit';
import type { Call } from '../../../context';
import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { absoluteName, readTypedOwner } from '../../../contract/dns/names';
import { setId, withSerial } from '../../../contract/dns/record-sets';
import type { Answers, AnswersQuery, ZoneServer } from '../../../contract/nameserver';
import type { Page } from '../../../contract/paging';
import { zones } from '../../../db/tables/zones';
import { servedZone } from '../../../db/zone-queries';
import { askValues } from '../../../modules/dns-values';
import { ValidationError } from '../../../modules/errors';
import { enterZone, may, requirePermission } from '../../core/access/enter';
import { transferObstacle } from '../../dns/health/transfer-limits';
import { IS_PUBLISHED } from '../../dns/outbox/queue';
import { cachedUntil, earlierAnswers } from '../../dns/records/cached-until';
import { loadDerivations, servedValues } from '../../dns/records/derived';
import { loadSetsAt } from '../../dns/records/sets';
import type { Target } from '../powerdns/target';
import { saveLag } from './lag';
import { askSerial, stateOf } from './serials';
import { GRACE_MS } from './status';

/** Asks each of the zone's nameservers for its serial. */
export async function listZoneServers(call: Call, target: Target | undefined, name: string): Promise<Page<ZoneServer>> {
  const access = await enterZone(call, name, 'zones.read');
  const zone = await servedZone(call.db, access.zone);
  if (!target) return { items: [], nextCursor: null };
  const isWaiting = (await call.db.$count(zones, and(eq(zones.id, zone.id), IS_PUBLISHED))) === 0;
  const answers = await Promise.all(target.servers.of(zone).map((server) => askSerial(server, name)));
  for (const { server, isReachable } of answers) if (isReachable) target.servers.silent.delete(server.address);
  if (!isWaiting) await saveLag(target, zone, answers);

  const staysBehind = Date.now() - (zone.laggingSince?.getTime() ?? Infinity) > GRACE_MS;
  const likelyCause = staysBehind && may(access, 'records.read') ? await transferObstacle(call.db, zone) : undefined;
  const items = answers.map((answer): ZoneServer => {
    const state = stateOf(answer, answers, zone.serial);
    return {
      ...pick(answer.server, ['address', 'role']),
      serial: answer.serial,
      state: isWaiting && state === 'current' ? 'behind' : state,
      likelyCause: state === 'behind' && answer.server.role === 'secondary' ? likelyCause : undefined,
    };
  });
  return { items, nextCursor: null };
}

/** Asks each of the zone's nameservers for one record set, and compares the answers with the portal's values. */
export async function getAnswers(
  call: Call,
  target: Target | undefined,
  zoneName: string,
  query: AnswersQuery,
): Promise<Answers> {
  const access = await enterZone(call, zoneName);
  const zone = await servedZone(call.db, access.zone);
  const name = attempt(() => readTypedOwner(query.name, zoneName));
  if (name instanceof DnsError) throw new ValidationError([{ field: 'name', message: name.message }]);
  const key = { name, type: query.type };
  requirePermission(access, 'records.read', key);

  const comparable = (values: string[] = []): string[] =>
    values.map((value) => (key.type === 'SOA' ? withSerial(value, 0) : value)).toSorted();
  const set = (await loadSetsAt(call.db, zone.id, [key])).get(setId(key));
  const expected = comparable(set && servedValues(set, await loadDerivations(call.db, zone.id, [set])));
  const servers = (target?.servers.of(zone) ?? []).map(async (server): Promise<Answers['servers'][number]> => {
    const answer = await askValues(server.endpoint, absoluteName(name, zoneName), key.type);
    const state = !answer ? 'unreachable' : isEqual(comparable(answer.values), expected) ? 'current' : 'behind';
    return { ...pick(server, ['address', 'role']), ttl: null, values: [], ...answer, state };
  });
  return {
    servers: await Promise.all(servers),
    cachedUntil: cachedUntil(await earlierAnswers(call.db, zone, key))?.toISOString() ?? null,
  };
}
