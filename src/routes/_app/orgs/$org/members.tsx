import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { MembersPage, membersOptions } from '@/systems/members';
import { requirePermission } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org/members')({
  validateSearch: listSearchSchema,
  loader: (route) => requirePermission(route, 'iam.read', warmPage(route, membersOptions)),
  component: MembersPage,
});
