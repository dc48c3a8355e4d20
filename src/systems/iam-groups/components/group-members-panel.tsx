import { type ReactNode, useState } from 'react';
import { SearchInput } from '@/components/search-input';
import { Section } from '@/components/section';
import { ShortList, ShortListRow } from '@/components/short-list';
import { PanelBody, SidePanel } from '@/components/side-panel';
import { TryButton } from '@/components/try-button';
import { type Member, useMemberChoices } from '@/systems/members';
import { useGroup, useGroupMembers, useSetGroupMember } from '../hooks/use-groups';

interface GroupMembersProps {
  id: string;
  denied?: string;
}

function GroupMembers({ id, denied }: GroupMembersProps): ReactNode {
  const group = useGroup(id);
  const inside = useGroupMembers(id);
  const [search, setSearch] = useState('');
  const everyone = useMemberChoices(search);
  const setMember = useSetGroupMember(id);

  const row = (action: 'Add' | 'Remove') => (member: Member) => (
    <ShortListRow title={member.name} note={member.email}>
      <TryButton
        aria-label={`${action} ${member.email}`}
        denied={denied}
        onPress={() => setMember({ member, isMember: action === 'Add' })}
      >
        {action}
      </TryButton>
    </ShortListRow>
  );

  return (
    <PanelBody>
      <Section title={`In ${group.name}`} description="They have all that the group’s policies give.">
        <div>
          <ShortList list={inside} empty="Nobody yet.">
            {row('Remove')}
          </ShortList>
        </div>
      </Section>
      <Section title="Other members">
        <div className="flex">
          <SearchInput label="Search members" value={search} onChange={setSearch} />
        </div>
        <div>
          <ShortList
            list={{ ...everyone, items: everyone.items.filter(({ groups }) => !groups.includes(group.name)) }}
            empty="Nobody else."
          >
            {row('Add')}
          </ShortList>
        </div>
      </Section>
    </PanelBody>
  );
}

export default function GroupMembersPanel({
  onClose,
  ...group
}: GroupMembersProps & { onClose: () => void }): ReactNode {
  return (
    <SidePanel title="Group members" onClose={onClose}>
      <GroupMembers {...group} />
    </SidePanel>
  );
}
