import { Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { Button } from './button';
import { ConfirmButton } from './confirm';
import type { Confirmation } from './confirm-dialog';
import type { Column } from './data-table';

interface RowActionsProps {
  /** How the row is called in its buttons' labels. */
  name: string;
  /** Opens the page's `edit` panel with this ID. */
  editId?: string;
  denied?: string;
  remove: Pick<Confirmation, 'description' | 'onConfirm' | 'name'> & { action?: string };
}

export function RowActions({
  name,
  editId,
  denied,
  remove: { action = 'Delete', ...remove },
}: RowActionsProps): ReactNode {
  const { push } = useUrlState(listSearchSchema);
  return (
    <span className="relative flex">
      {editId && (
        <Button
          variant="quiet"
          icon={Pencil}
          aria-label={`Edit ${name}`}
          denied={denied}
          onClick={() => push({ panel: 'edit', id: editId })}
        />
      )}
      <ConfirmButton
        variant="quiet"
        icon={Trash2}
        aria-label={`${action} ${name}`}
        denied={denied}
        confirm={{ ...remove, action, title: `${action} ${name}?` }}
      />
    </span>
  );
}

export function actionsColumn<T>(actionsOf: (item: T) => RowActionsProps): Column<T> {
  return { header: 'Actions', width: '3.5rem', actions: true, cell: (item) => <RowActions {...actionsOf(item)} /> };
}
