import { toUnicode } from '@contract/dns/idn';
import { setId } from '@contract/dns/record-sets';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EmptyState } from '@/components/empty-state';
import { SidePanel } from '@/components/side-panel';
import { useZoneScope } from '@/lib/scope';
import { useSetToEdit } from '../hooks/use-records';
import type { RecordType, SetKey } from '../types';
import { RecordForm } from './record-form';

function EditForm({ editing, onClose }: { editing: SetKey; onClose: () => void }): ReactNode {
  // As it was when the panel opened. If it changes or goes meanwhile, the form stays, and saving says so.
  const [existing] = useState(useSetToEdit(useZoneScope(), editing));
  return existing ? (
    <RecordForm existing={existing} onClose={onClose} />
  ) : (
    <EmptyState icon={SearchX} title="This record does not exist any more" />
  );
}

interface RecordPanelProps {
  editing?: SetKey;
  type?: RecordType;
  onClose: () => void;
}

export default function RecordPanel({ editing, type, onClose }: RecordPanelProps): ReactNode {
  return (
    <SidePanel title={editing ? `Edit ${toUnicode(setId(editing))}` : 'Add a record'} onClose={onClose}>
      {editing ? (
        <EditForm key={setId(editing)} editing={editing} onClose={onClose} />
      ) : (
        <RecordForm type={type === 'SOA' ? undefined : type} onClose={onClose} />
      )}
    </SidePanel>
  );
}
