import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { SetKey } from '@contract/dns/record-sets';
import { Badge } from '@/components/status/badge';
import { useOrgScope } from '@/lib/query/scope';
import { usePendingEdit } from '../hooks/use-pending-edit';

/** Links a record set to the change request that has lowered its TTL, or waits to change it. */
export default function PendingEditMark(set: SetKey): ReactNode {
  const { org } = useOrgScope();
  const pending = usePendingEdit(set);
  if (!pending) return null;
  return (
    <Link
      to="/orgs/$org/change-requests/$id"
      params={{ org, id: pending.requestId }}
      title={pending.message}
      className="flex min-h-6 shrink-0 items-center"
    >
      <Badge tone="accent">{pending.hasLowTtl ? 'Temporary TTL' : 'Request waiting'}</Badge>
    </Link>
  );
}
