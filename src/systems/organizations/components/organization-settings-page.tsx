import type { ReactNode } from 'react';
import { PageHeader } from '@/components/layout/page';
import { Sections } from '@/components/layout/section';
import { DeleteSection, GeneralSection, namesOf } from '@/components/layout/settings-sections';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentOrganization } from '../contexts/current-organization';
import { useDeleteOrganization } from '../hooks/use-delete-organization';
import { SecondFactorSection } from './second-factor-section';

const OrganizationPanel = lazyPart(() => import('./organization-panel'));

export function OrganizationSettingsPage({ children }: { children?: ReactNode }): ReactNode {
  const organization = useCurrentOrganization();
  const { name, displayName } = organization;
  const remove = useDeleteOrganization();

  return (
    <>
      <PageHeader title="Organization settings" within={displayName} />
      <Sections>
        <GeneralSection
          facts={namesOf(organization)}
          denied={lacks(organization, 'organizations.write')}
          panel={(close) => <OrganizationPanel organization={organization} onClose={close} />}
        />
        <SecondFactorSection />
        {children}
        <DeleteSection
          kind="organization"
          name={name}
          consequence="All its projects, zones and records are deleted too, and DNS queries for the zones are no longer answered. This cannot be undone."
          denied={lacks(organization, 'organizations.delete')}
          onDelete={() => remove.mutateAsync(organization)}
        />
      </Sections>
    </>
  );
}
