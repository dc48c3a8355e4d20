import type { ReactNode } from 'react';
import { DescribedPanel } from '@/components/form/described-panel';
import { useGroup, useGroupActions } from '../hooks/use-groups';

export default function GroupPanel(panel: { id?: string; onClose: () => void }): ReactNode {
  return (
    <DescribedPanel
      {...panel}
      noun="group"
      example="On call"
      useItem={useGroup}
      useActions={useGroupActions}
      nextPanel="members"
    />
  );
}
