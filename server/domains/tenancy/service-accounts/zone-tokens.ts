import { and, inArray } from 'drizzle-orm';
import type { Call } from '../../../context';
import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { absoluteName, APEX, readTypedOwner } from '../../../contract/dns/names';
import type { Condition, DynamicDnsToken, IssuedToken, NewDynamicDnsToken, NewToken } from '../../../contract/iam';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { ValidationError } from '../../../modules/errors';
import { changeAccess } from '../../core/access-changes/change-access';
import { enterZone } from '../../core/access/enter';
import { findEscalation } from '../../core/access/escalation';
import { createNamed } from '../named-subjects/service';
import { addPolicy } from '../policies/service';
import { grantOfRole } from '../roles/service';
import { issueToken } from './tokens';

const ROLE = 'dns-editor';

/** Creates a service account, a policy for some of the zone's records, and a token, in one step. */
async function createZoneToken(
  outer: Call,
  zone: string,
  input: NewToken,
  { description, condition }: { description: string; condition: Condition },
): Promise<IssuedToken> {
  const { organization, resource } = await enterZone(outer, zone);
  return changeAccess(outer, organization.name, 'iam.write', async (call, access) => {
    const account = await createNamed(call, access, 'serviceAccount', { name: input.name, description });
    // The policy outlasts this token, so that the account's next token works too. Nobody can grant more time than they have.
    const lasting = await grantOfRole(call.db, organization.id, ROLE, { scope: resource, condition, expiresAt: null });
    await addPolicy(call, access, {
      role: ROLE,
      subjects: [{ kind: 'serviceAccount', id: account.id }],
      scope: { kind: 'zone', name: zone },
      condition,
      skipReview: true,
      expiresAt: findEscalation(access.grants, [lasting]) ? input.expiresAt : null,
    });
    return issueToken(call, access, account, input);
  });
}

export const createCertificateToken = (call: Call, zone: string, input: NewToken): Promise<IssuedToken> =>
  createZoneToken(call, zone, input, {
    description: `Certificates for ${zone}`,
    condition: { names: ['_acme-challenge', '_acme-challenge.*'], types: ['TXT'] },
  });

function refuseHostname(message: string): never {
  throw new ValidationError([{ field: 'hostname', message }]);
}

/** Returns the name relative to the zone. */
async function readHostname(call: Call, zone: string, typed: string): Promise<string> {
  const name = attempt(() => readTypedOwner(typed, zone));
  if (name instanceof DnsError) refuseHostname(name.message);
  // In a policy, `*` would match other names too.
  if (name.includes('*')) refuseHostname('Enter one name, without a wildcard.');
  if (name.endsWith('.')) refuseHostname('This name contains the zone’s name twice.');

  // An update goes to the closest zone, where this token would have no access.
  const labels = name === APEX ? [] : name.split('.');
  const between = labels.map((_, index) => [...labels.slice(index), zone].join('.'));
  if ((await call.db.$count(zones, and(NOT_DELETED, inArray(zones.name, between)))) > 0)
    refuseHostname('This name belongs to a subzone. Create the token there.');
  return name;
}

export async function createDynamicDnsToken(
  call: Call,
  zone: string,
  { hostname: typed, ...input }: NewDynamicDnsToken,
): Promise<DynamicDnsToken> {
  await enterZone(call, zone, 'iam.write');
  const name = await readHostname(call, zone, typed);
  const hostname = absoluteName(name, zone).slice(0, -1);
  const issued = await createZoneToken(call, zone, input, {
    description: `Dynamic DNS for ${hostname}`,
    condition: { names: [name], types: ['A', 'AAAA'] },
  });
  return { ...issued, hostname };
}
