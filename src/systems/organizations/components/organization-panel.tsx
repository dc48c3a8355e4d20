import { organizationSchema } from '@contract/organizations';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { DisplayNameForm } from '@/components/form/display-name-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useCreateOrganization } from '../hooks/use-create-organization';
import { useUpdateOrganization } from '../hooks/use-update-organization';
import type { Organization } from '../types';

export default function OrganizationPanel({
  organization,
  onClose,
}: {
  organization?: Organization;
  onClose: () => void;
}): ReactNode {
  const create = useCreateOrganization();
  const update = useUpdateOrganization();
  const navigate = useNavigate();
  return (
    <SidePanel title={organization ? 'Edit organization' : 'New organization'} onClose={onClose}>
      <DisplayNameForm
        noun="organization"
        example={{ name: 'acme', displayName: 'Acme Inc.' }}
        existing={organization}
        resourceSchema={organizationSchema}
        create={create.mutateAsync}
        update={(saved, patch) => update.mutateAsync({ organization: saved, patch })}
        onSaved={(saved) =>
          organization ? onClose() : navigate({ to: '/orgs/$org/overview', params: { org: saved.name }, replace: true })
        }
        onClose={onClose}
      />
    </SidePanel>
  );
}
