import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Notice } from '@/components/status/notice';
import { ExactTime } from '@/components/status/relative-time';
import { useOrgScope } from '@/lib/query/scope';
import type { ServiceAccount } from '../types';

/** A token's own expiry does not show that its access ends sooner. */
export function PolicyExpiryNotice({ name, policyExpiresAt }: ServiceAccount): ReactNode {
  const { org } = useOrgScope();
  return (
    policyExpiresAt && (
      <Notice tone="warn" title="A policy of this account has an expiry">
        <p>
          From <ExactTime at={policyExpiresAt} />, no token has that policy’s access, even one that never expires. If
          that is not intended,{' '}
          <Link to="/orgs/$org/policies" params={{ org }} search={{ search: name }} className="link">
            change the policy’s expiry
          </Link>
          .
        </p>
      </Notice>
    )
  );
}
