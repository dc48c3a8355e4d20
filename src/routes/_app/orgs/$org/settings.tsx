import { createFileRoute } from '@tanstack/react-router';
import { FormSkeleton } from '@/components/skeleton';
import { listSearchSchema } from '@/lib/url-state';
import { LeaveSection } from '@/systems/members';
import { OrganizationSettingsPage } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org/settings')({
  validateSearch: listSearchSchema,
  pendingComponent: FormSkeleton,
  component: () => (
    <OrganizationSettingsPage>
      <LeaveSection />
    </OrganizationSettingsPage>
  ),
});
