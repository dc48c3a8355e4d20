import { isIP } from 'node:net';
import { and, eq } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { SecondarySetup, SecondarySetupQuery } from '../../../contract/nameserver';
import { hosting } from '../../../db/tables/hosting';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { servedZone } from '../../../db/zone-queries';
import { type Endpoint, isLoopback, printEndpoint, reachableAt, readEndpoint } from '../../../modules/endpoints';
import { ValidationError } from '../../../modules/errors';
import { enterZone, requireOperator } from '../../core/access/enter';
import { logOperatorAction } from '../../core/activity/record';
import { IS_PUBLISHED } from '../../dns/outbox/queue';
import { loadHosting } from '../hosting/save';
import { isPrimary } from '../powerdns/schemas';
import { requireSecondaries, requireTarget, type Target } from '../powerdns/target';
import { CONFIGURATIONS } from './configurations';
import { needsEnrolling } from './enrol';
import { notifyOf } from './notify';
import { transferKey } from './transfer-key';

/** The primary's address as far as the settings show it. A loopback address is used only if there is no other. */
function defaultPrimary({ servers, settings }: Target): Endpoint {
  const listening = settings.PDNS_API_URL ? [] : settings.DNS_ADDRESS;
  const host = listening.find((address) => !isLoopback(reachableAt(address)));
  return { ...servers.primary.endpoint, ...(host && { host }) };
}

/** The reply contains the transfer key's secret, so it is only for operators, and is logged. */
export async function getSecondarySetup(
  call: Call,
  connected: Target | undefined,
  query: SecondarySetupQuery,
): Promise<SecondarySetup> {
  requireOperator(call);
  const target = requireTarget(connected);
  const { db, servers, settings } = target;
  requireSecondaries(target);
  const primary = query.primary ? readEndpoint(query.primary) : defaultPrimary(target);
  if (!primary || isIP(primary.host) === 0)
    throw new ValidationError([
      { field: 'primary', message: 'Enter the primary’s IP address, with an optional port.' },
    ]);

  const members =
    query.software === 'nsd-without-catalog'
      ? await db
          .select({ name: zones.name })
          .from(zones)
          .innerJoin(hosting, eq(hosting.zoneId, zones.id))
          .where(and(NOT_DELETED, eq(hosting.isInCatalog, true)))
          .orderBy(zones.name)
      : [];
  const facts = {
    primary,
    key: await transferKey(target),
    catalog: settings.CATALOG_ZONE,
    zones: members.map(({ name }) => name),
  };
  await logOperatorAction(call, { action: 'account.sawTransferKey', name: call.caller.email });
  const { steps, notes } = CONFIGURATIONS[query.software](facts);
  const isUnreachable =
    isLoopback(primary.host) && servers.secondaries.some(({ endpoint }) => !isLoopback(endpoint.host));
  const warnings = isUnreachable
    ? ['Another host cannot reach the primary at a loopback address. Enter the address that it should use.']
    : [];
  return { primary: printEndpoint(primary), steps, notes: [...warnings, ...notes] };
}

/** Notifies a zone's secondaries, and says what happened. */
export async function notifySecondaries(call: Call, target: Target | undefined, name: string): Promise<string> {
  const zone = await servedZone(call.db, (await enterZone(call, name)).zone);
  if (!target) return 'Nothing to notify: no PowerDNS is connected';
  const kind = (await loadHosting(call.db, zone.id))?.settings.kind ?? 'Native';
  if (!isPrimary({ kind }) && !needsEnrolling(target, zone)) return 'Nothing to notify: this zone has no secondaries';
  // The publisher notifies them when it has published the waiting changes.
  if ((await call.db.$count(zones, and(eq(zones.id, zone.id), IS_PUBLISHED))) > 0) await notifyOf(target, zone);
  return 'Notification queued';
}
