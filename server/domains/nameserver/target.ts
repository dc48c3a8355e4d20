import type { Call } from '../../context';
import { ConflictError, ForbiddenError } from '../../modules/errors';
import type { Target } from '../publishing/publish-zone';

export function targetOf({ services }: Call): Target {
  if (!services.publisher.target) throw new ConflictError('No PowerDNS is connected.');
  return services.publisher.target;
}

export function demandOperator({ caller }: Call): void {
  if (!caller.operator) throw new ForbiddenError('Only this instance’s operator may do this.');
}
