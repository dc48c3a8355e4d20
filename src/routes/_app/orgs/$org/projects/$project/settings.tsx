import { createFileRoute } from '@tanstack/react-router';
import { FormSkeleton } from '@/components/skeleton';
import { listSearchSchema } from '@/lib/url-state';
import { ProjectSettingsPage } from '@/systems/projects';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project/settings')({
  validateSearch: listSearchSchema,
  pendingComponent: FormSkeleton,
  component: ProjectSettingsPage,
});
