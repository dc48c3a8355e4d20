import type { ReactNode } from 'react';
import { RelativeTime } from '@/components/relative-time';
import { RowActions } from '@/components/row-actions';
import { ShortList, ShortListRow } from '@/components/short-list';
import { PanelBody, SidePanel } from '@/components/side-panel';
import { useInvitationActions, useInvitations } from '../hooks/use-invitations';

export default function InvitationsPanel({ denied, onClose }: { denied?: string; onClose: () => void }): ReactNode {
  const invitations = useInvitations();
  const { remove } = useInvitationActions();
  return (
    <SidePanel title="Open invitations" onClose={onClose}>
      <PanelBody>
        <div>
          <ShortList list={invitations} empty="Nobody is waiting to join.">
            {(invitation) => (
              <ShortListRow
                title={invitation.email}
                note={
                  <>
                    {invitation.role} · expires <RelativeTime at={invitation.expiresAt} />
                  </>
                }
              >
                <RowActions
                  name={`the invitation to ${invitation.email}`}
                  denied={denied}
                  remove={{
                    action: 'Revoke',
                    description: 'Its link stops working.',
                    onConfirm: () => remove(invitation),
                  }}
                />
              </ShortListRow>
            )}
          </ShortList>
        </div>
      </PanelBody>
    </SidePanel>
  );
}
