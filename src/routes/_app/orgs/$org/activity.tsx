import { createFileRoute } from '@tanstack/react-router';
import { warmList } from '@/lib/loaders';
import { activityOptions, ActivityPage, activitySearchSchema } from '@/systems/activity';
import { requirePermission } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org/activity')({
  validateSearch: activitySearchSchema,
  loader(route) {
    const options = activityOptions(route.params, activitySearchSchema.parse(route.location.search));
    return requirePermission(route, 'activity.read', warmList(route.context.queryClient, options));
  },
  component: ActivityPage,
});
