import type { SetKey } from '@contract/dns/record-sets';
import type { Page } from '@contract/paging';
import { checkDriftRoute, resolveDriftRoute } from '@contract/routes/drift';
import { checkDelegationRoute, getAnswersRoute, listZoneServersRoute } from '@contract/routes/nameservers';
import { getSigningRoute, setSigningRoute } from '@contract/routes/signing';
import { checkBeforeSwitchingRoute } from '@contract/routes/transfers';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { Confirmed } from '@/systems/dns-plans';
import type {
  Answers,
  Delegation,
  Drift,
  Resolution,
  Signing,
  SigningPatch,
  SwitchCheck,
  SwitchCheckResult,
  ZoneServer,
} from '../types';

export class DnsServingApiError extends ApiError {
  override name = 'DnsServingApiError';
}

const send = createSend(DnsServingApiError);
/** A comparison reads the whole zone from both the database and PowerDNS, or sends hundreds of DNS queries. */
const timeout = 2 * 60_000;

export const dnsServingApi = {
  compare: (zone: string, signal?: AbortSignal): Promise<Drift> =>
    send(checkDriftRoute, { params: { zone }, timeout, signal }),
  resolve: (zone: string, body: Resolution, confirmed: Confirmed, signal?: AbortSignal): Promise<void> =>
    send(resolveDriftRoute, { params: { zone }, body, ...confirmed, timeout, signal }),
  signing: (zone: string, signal?: AbortSignal): Promise<Signing> =>
    send(getSigningRoute, { params: { zone }, signal }),
  setSigning: (zone: string, body: SigningPatch, signal?: AbortSignal): Promise<void> =>
    send(setSigningRoute, { params: { zone }, body, signal }),
  servers: (zone: string, signal?: AbortSignal): Promise<Page<ZoneServer>> =>
    send(listZoneServersRoute, { params: { zone }, signal }),
  answers: (zone: string, { name, type }: SetKey, signal?: AbortSignal): Promise<Answers> =>
    send(getAnswersRoute, { params: { zone }, query: { name, type }, signal }),
  delegation: (zone: string, signal?: AbortSignal): Promise<Delegation> =>
    send(checkDelegationRoute, { params: { zone }, signal }),
  switchCheck: (zone: string, body: SwitchCheck, signal?: AbortSignal): Promise<SwitchCheckResult> =>
    send(checkBeforeSwitchingRoute, { params: { zone }, body, timeout, signal }),
};
