import type { ReactNode } from 'react';
import { Picker } from '@/components/form/picker';
import { PanelBody, SidePanel } from '@/components/overlays/side-panel';
import { useZoneChoices } from '@/systems/dns-zones';
import { useMemberChoices } from '@/systems/members';
import type { ActivityFilter } from '../types';

interface FilterPanelProps {
  by: 'person' | 'zone';
  onChoose: (filter: ActivityFilter) => void;
  onClose: () => void;
}

export default function FilterPanel({ by, onChoose, onClose }: FilterPanelProps): ReactNode {
  return (
    <SidePanel title={`Filter by ${by}`} onClose={onClose}>
      <PanelBody>
        {by === 'person' ? (
          <Picker
            label="Person"
            hint="For a service account or a former member, press their name in the list of entries."
            useChoices={useMemberChoices}
            describe={({ email }) => email}
            value={[]}
            onChange={([member]) => onChoose({ actor: member?.id })}
          />
        ) : (
          <Picker
            label="Zone"
            useChoices={useZoneChoices}
            describe={({ project }) => project}
            value={[]}
            onChange={([zone]) => onChoose({ zone: zone?.name })}
          />
        )}
      </PanelBody>
    </SidePanel>
  );
}
