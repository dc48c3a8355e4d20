import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/overlays/confirm';
import { useOrgScope } from '@/lib/query/scope';
import { useLeaveOrganization } from '../hooks/use-members';

/** For a member who lacks a required second factor, and so can neither open the settings nor see their tokens. */
export default function LeaveButton(): ReactNode {
  const { org } = useOrgScope();
  const leave = useLeaveOrganization().mutateAsync;
  return (
    <ConfirmButton
      confirm={{
        title: `Leave ${org}?`,
        description:
          'You need a new invitation to rejoin. Any tokens that you made keep working until an owner or admin revokes them.',
        action: 'Leave',
        onConfirm: () => leave({ revokeTokens: false }),
      }}
    >
      Leave this organization
    </ConfirmButton>
  );
}
