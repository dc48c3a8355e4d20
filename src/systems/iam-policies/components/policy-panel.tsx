import { policySchema } from '@contract/iam';
import type { ReactNode } from 'react';
import { expiryOptions } from '@/components/form/expiry';
import { useBinding } from '@/components/form/fields';
import { Checkbox, Fieldset } from '@/components/form/inputs';
import { PanelForm } from '@/components/form/panel-form';
import { useEditForm } from '@/components/form/use-edit-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { RoleField } from '@/systems/iam-roles';
import { useCreatePolicy } from '../hooks/use-create-policy';
import { usePageScope, usePolicy } from '../hooks/use-policies';
import { useUpdatePolicy } from '../hooks/use-update-policy';
import { policyFormSchema } from '../lib/form-schemas';
import { toPolicyScope } from '../lib/wording';
import type { Policy } from '../types';
import { ScopeField, SubjectsField } from './fields';

function SkipReviewField(): ReactNode {
  const { error, ...binding } = useBinding<boolean>();
  return (
    <Fieldset label="Review" hideLabel error={error}>
      <Checkbox
        {...binding}
        label="Edits need no review"
        description="Edits to these names apply at once, even in a zone that requires review. Use it for automation such as certificate renewal. The policy must be limited to some names."
      />
    </Fieldset>
  );
}

const LABELS = {
  subjects: 'Who',
  scope: 'Where',
  names: 'Only these names',
  types: 'Only these types',
  skipReview: 'Edits need no review',
  expiresAt: 'Expires',
};

function PolicyForm({ policy, onClose }: { policy?: Policy; onClose: () => void }): ReactNode {
  const create = useCreatePolicy();
  const update = useUpdatePolicy();
  const here = toPolicyScope(usePageScope());
  const form = useEditForm({
    existing: policy,
    resourceSchema: policySchema,
    valuesOf: (saved) => ({
      subjects: saved?.subjects ?? [],
      role: saved?.role ?? 'viewer',
      scope: saved?.scope ?? here,
      names: saved?.condition?.names?.join(', ') ?? '',
      types: saved?.condition?.types?.join(', ') ?? '',
      skipReview: saved?.skipReview ?? false,
      expiresAt: saved?.expiresAt ?? '',
    }),
    schema: policyFormSchema,
    labels: LABELS,
    create: create.mutateAsync,
    update: (saved, patch) => update.mutateAsync({ policy: saved, patch }),
    onSaved: onClose,
    fieldOf: (field) => field.replace('condition.', '').replace(/\..*/, ''),
  });

  return (
    <PanelForm form={form} action={policy ? 'Save' : 'Give access'} onClose={onClose}>
      <form.Field name="subjects">{() => <SubjectsField />}</form.Field>
      <form.Field name="role">{() => <RoleField />}</form.Field>
      <form.Field name="scope">{() => <ScopeField />}</form.Field>
      <form.Field name="names">
        {(field) => (
          <field.Text
            label={LABELS.names}
            data
            placeholder="_acme-challenge, *.dev"
            hint="Optional. Names are relative to the zone, and * matches anything. Other records are hidden."
          />
        )}
      </form.Field>
      <form.Field name="types">
        {(field) => (
          <field.Text
            label={LABELS.types}
            data
            placeholder="TXT, CNAME"
            hint="Optional. If you limit names or types, the role applies only to records."
          />
        )}
      </form.Field>
      <form.Field name="skipReview">{() => <SkipReviewField />}</form.Field>
      <form.Field name="expiresAt">
        {(field) => <field.Select label={LABELS.expiresAt} options={expiryOptions(form.base?.expiresAt)} />}
      </form.Field>
    </PanelForm>
  );
}

const EditForm = ({ id, onClose }: { id: string; onClose: () => void }): ReactNode => (
  <PolicyForm policy={usePolicy(id)} onClose={onClose} />
);

export default function PolicyPanel({ id, onClose }: { id?: string; onClose: () => void }): ReactNode {
  return (
    <SidePanel title={id ? 'Edit policy' : 'Give access'} onClose={onClose}>
      {id ? <EditForm id={id} onClose={onClose} /> : <PolicyForm onClose={onClose} />}
    </SidePanel>
  );
}
