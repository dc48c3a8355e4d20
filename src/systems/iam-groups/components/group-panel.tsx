import type { ReactNode } from 'react';
import { DescribedForm } from '@/components/form/described-form';
import { SidePanel } from '@/components/side-panel';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { useGroup, useGroupActions } from '../hooks/use-groups';

const EXAMPLE = 'On call';

function EditForm({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const item = useGroup(id);
  const { update } = useGroupActions();
  return (
    <DescribedForm
      action="Save"
      example={EXAMPLE}
      existing={item}
      save={(patch) => update({ item, patch })}
      onSaved={onClose}
      onClose={onClose}
    />
  );
}

export default function GroupPanel({ id, onClose }: { id?: string; onClose: () => void }): ReactNode {
  const { create } = useGroupActions();
  const { replace } = useUrlState(listSearchSchema);
  return (
    <SidePanel title={id ? 'Edit group' : 'New group'} onClose={onClose}>
      {id ? (
        <EditForm id={id} onClose={onClose} />
      ) : (
        <DescribedForm
          action="Create group"
          example={EXAMPLE}
          save={create}
          onSaved={(group) => replace({ panel: 'members', id: group.id })}
          onClose={onClose}
        />
      )}
    </SidePanel>
  );
}
