import { Pencil, Trash2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { isZonesOwn, setId } from '@contract/dns/record-sets';
import { Button } from '@/components/controls/button';
import type { Row } from '../types';

interface RecordActionsProps {
  row: Row;
  denied?: string;

  onEdit: () => void;
  onDelete: () => void;
  onUnstage: () => void;
}

export function RecordActions({ row, denied, onEdit, onDelete, onUnstage }: RecordActionsProps): ReactNode {
  const id = toUnicode(setId(row));

  return (
    <>
      <Button variant="quiet" icon={Pencil} aria-label={`Edit ${id}`} denied={denied} onClick={onEdit} />
      {row.mark ? (
        <Button variant="quiet" icon={Undo2} aria-label={`Remove ${id} from the draft`} onClick={onUnstage} />
      ) : (
        <Button
          variant="quiet"
          icon={Trash2}
          aria-label={`Delete ${id}`}
          denied={denied ?? (isZonesOwn(row) ? `A zone must have its ${row.type} record.` : undefined)}
          onClick={onDelete}
        />
      )}
    </>
  );
}
