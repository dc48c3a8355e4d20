import { newNamedSchema } from '@contract/iam';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import type { CollectionActions } from '@/lib/org-collection';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { SidePanel } from '../side-panel';
import { PanelForm } from './panel-form';
import { useSaveForm } from './use-save-form';

const schema = z.required(newNamedSchema);
type Described = z.infer<typeof schema>;

interface DescribedPanelProps<T> {
  noun: string;
  example: string;
  /** The system's hooks. */
  useItem: (id: string) => T;
  useActions: () => CollectionActions<T, Described, Described>;
  /** The panel that a new one goes on to. */
  nextPanel?: string;
  /** Of the one to edit. */
  id?: string;
  onClose: () => void;
}

function DescribedForm<T extends Described & { id: string }>({
  item,
  noun,
  example,
  useActions,
  nextPanel,
  onClose,
}: DescribedPanelProps<T> & { item?: T }): ReactNode {
  const { create, update } = useActions();
  const { replace } = useUrlState(listSearchSchema);
  const form = useSaveForm({
    defaultValues: { name: item?.name ?? '', description: item?.description ?? '' },
    schema,
    save: (values) => (item ? update({ item, patch: values }) : create(values)),
    onSaved: ({ id }) => (item || !nextPanel ? onClose() : replace({ panel: nextPanel, id })),
  });
  return (
    <PanelForm form={form} action={item ? 'Save' : `Create ${noun}`} onClose={onClose}>
      <form.Field name="name">{(field) => <field.Text label="Name" placeholder={example} />}</form.Field>
      <form.Field name="description">
        {(field) => <field.Text label="Description" hint="Optional. What it is for." />}
      </form.Field>
    </PanelForm>
  );
}

function EditForm<T extends Described & { id: string }>(props: DescribedPanelProps<T> & { id: string }): ReactNode {
  const { useItem, id } = props;
  return <DescribedForm {...props} item={useItem(id)} />;
}

/** Creates or edits something that has only a name and a description. */
export function DescribedPanel<T extends Described & { id: string }>(props: DescribedPanelProps<T>): ReactNode {
  const { id, noun, onClose } = props;
  return (
    <SidePanel title={`${id ? 'Edit' : 'New'} ${noun}`} onClose={onClose}>
      {id ? <EditForm {...props} id={id} /> : <DescribedForm {...props} />}
    </SidePanel>
  );
}
