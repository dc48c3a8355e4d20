import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { setId } from '@contract/dns/record-sets';
import ConfirmDialog from '@/components/overlays/confirm-dialog';
import { useCurrentZone } from '@/systems/dns-zones';
import { useDeleteRecord } from '../hooks/use-delete-record';
import { useDraft } from '../hooks/use-draft';
import { toStaged } from '../lib/draft';
import type { RecordSet } from '../types';
import { SetContentView } from './set-content';
export default function DeleteRecordDialog({ row, onClose }: { row: RecordSet; onClose: () => void }): ReactNode {
  const { set, remove } = useDeleteRecord(row);
  const { requireReview } = useCurrentZone();
  const { send } = useDraft();
  return (
    <ConfirmDialog
      title={`Delete ${toUnicode(setId(set))}?`}
      description={<SetContentView label="These values will be deleted" type={set.type} content={set} />}
      action={requireReview ? 'Send for review' : 'Delete'}
      onConfirm={remove}
      otherwise={{
        label: 'Add to draft',
        onChoose: () => send.stage({ entries: [toStaged(set, { ...set, values: [] })] }),
      }}
      onClose={onClose}
    />
  );
}
