import { createFileRoute, redirect } from '@tanstack/react-router';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project/')({
  beforeLoad: ({ params }) => {
    throw redirect({ to: '/orgs/$org/projects/$project/zones', params, replace: true });
  },
});
