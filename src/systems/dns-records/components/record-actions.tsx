import { toUnicode } from '@contract/dns/idn';
import { isZonesOwn, setId } from '@contract/dns/record-sets';
import { Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/button';
import { ConfirmButton } from '@/components/confirm';
import { SetContentView } from '@/components/set-content';
import { UNSAVED } from '../lib/edits';
import type { RecordSet } from '../types';

interface RecordActionsProps {
  set: RecordSet;
  denied?: string;
  onEdit: (set: RecordSet) => void;
  onDelete: (set: RecordSet) => Promise<unknown>;
}

export function RecordActions({ set, onEdit, onDelete, ...props }: RecordActionsProps): ReactNode {
  const id = toUnicode(setId(set));
  const denied = props.denied ?? (set.version === UNSAVED ? 'It is still being saved.' : undefined);
  return (
    <>
      <Button variant="quiet" icon={Pencil} aria-label={`Edit ${id}`} denied={denied} onClick={() => onEdit(set)} />
      <ConfirmButton
        variant="quiet"
        icon={Trash2}
        aria-label={`Delete ${id}`}
        denied={denied ?? (isZonesOwn(set) ? `A zone cannot be without its ${set.type} record.` : undefined)}
        confirm={{
          title: `Delete ${id}?`,
          description: <SetContentView label="These stop answering" type={set.type} content={set} />,
          action: 'Delete',
          onConfirm: () => onDelete(set),
        }}
      />
    </>
  );
}
