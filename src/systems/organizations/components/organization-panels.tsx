import { useNavigate } from '@tanstack/react-router';
import { lazy, type ReactNode } from 'react';
import { useCurrentOrganization } from '../contexts/current-organization';
import { useCreateOrganization } from '../hooks/use-create-organization';
import { useUpdateOrganization } from '../hooks/use-update-organization';

const NamePanel = lazy(() => import('@/components/form/name-panel'));
const WORDING = { kind: 'organization', example: { name: 'acme', displayName: 'Acme Inc.' } };

export function NewOrganizationPanel({ onClose }: { onClose: () => void }): ReactNode {
  const create = useCreateOrganization();
  const navigate = useNavigate();
  return (
    <NamePanel
      {...WORDING}
      save={create}
      onSaved={({ name }) => navigate({ to: '/orgs/$org/projects', params: { org: name }, replace: true })}
      onClose={onClose}
    />
  );
}

export function EditOrganizationPanel({ onClose }: { onClose: () => void }): ReactNode {
  const organization = useCurrentOrganization();
  const update = useUpdateOrganization(organization);
  return (
    <NamePanel
      {...WORDING}
      existing={organization}
      save={({ displayName }) => update({ displayName })}
      onSaved={onClose}
      onClose={onClose}
    />
  );
}
