import type { Call, Caller } from '../../context';
import type { Actor, ResourceKind } from '../../contract/activity';
import { activity } from './tables';

export const actorOf = ({ kind, id, name }: Caller): Actor => ({ kind, id, name });

interface Entry {
  /** `<kind of resource>.<what happened>`, such as `zone.created`. */
  action: `${ResourceKind}.${string}`;
  name: string;
  before?: object;
  after?: object;
}

/** Call this inside the transaction of the write that it describes. */
export async function recordActivity(
  call: Call,
  organizationId: string,
  { action, name, before, after }: Entry,
): Promise<void> {
  await call.db.insert(activity).values({
    organizationId,
    actor: actorOf(call.caller),
    action,
    resourceKind: action.slice(0, action.indexOf('.')),
    resourceName: name,
    before,
    after,
    requestId: call.requestId,
  });
}
