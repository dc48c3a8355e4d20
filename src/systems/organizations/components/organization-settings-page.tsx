import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page';
import { Sections } from '@/components/section';
import { DeleteSection, GeneralSection, namesOf } from '@/components/settings-sections';
import { lacks } from '@/lib/permissions';
import { useCurrentOrganization } from '../contexts/current-organization';
import { useDeleteOrganization } from '../hooks/use-delete-organization';
import { EditOrganizationPanel } from './organization-panels';

export function OrganizationSettingsPage({ children }: { children?: ReactNode }): ReactNode {
  const organization = useCurrentOrganization();
  const { name, displayName } = organization;
  const navigate = useNavigate();
  const remove = useDeleteOrganization(organization, () => navigate({ to: '/orgs' }));

  return (
    <>
      <PageHeader title="Organization settings" within={displayName} />
      <Sections>
        <GeneralSection
          facts={namesOf(organization)}
          denied={lacks(organization, 'organizations.write')}
          panel={(close) => <EditOrganizationPanel onClose={close} />}
        />
        {children}
        <DeleteSection
          kind="organization"
          name={name}
          consequence="All its projects, zones and records go with it, and the zones stop answering. This cannot be undone."
          denied={lacks(organization, 'organizations.delete')}
          onDelete={remove}
        />
      </Sections>
    </>
  );
}
