import { deleteProjectRoute, listProjectsRoute, updateProjectRoute } from '@contract/routes/projects';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG, SCOPE } from '@/testing/fixtures';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { ProjectsApiError } from '../../adapters/projects-api';
import { projectKeys } from '../../lib/query-keys';
import { useCreateProject } from '../use-create-project';
import { useDeleteProject } from '../use-delete-project';
import { useProject, useProjects } from '../use-projects';
import { useUpdateProject } from '../use-update-project';

async function renderProjects() {
  const rendered = await renderApiHook(() => ({
    list: useProjects(),
    project: useProject(SCOPE),
    create: useCreateProject(),
    update: useUpdateProject(),
    remove: useDeleteProject(),
  }));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ displayName }) => displayName) };
}

test('lists the projects of the organization in the URL that match the search', async () => {
  const { result } = await renderApiHook(() => useProjects('stag'));
  expect(result.current.items).toMatchObject([{ organization: 'acme', name: 'staging' }]);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useProjects, listProjectsRoute, ProjectsApiError));

test('unmounting cancels the request', () => expectCancellation(useProjects, listProjectsRoute));

test('a new project is cached, and joins the list', async () => {
  const { result, names, queryClient } = await renderProjects();
  const created = await result.current.create.mutateAsync({ name: 'lab', displayName: 'Lab' });
  expect(queryClient.getQueryData(projectKeys.detail({ ...SCOPE, project: 'lab' }))).toEqual(created);
  await waitFor(() => expect(names()).toContain('Lab'));
});

test('a refused edit is rolled back, in the list and in the project', async () => {
  const { result, names } = await renderProjects();
  const { project, update } = result.current;
  await expectRollback({
    write: updateProjectRoute,
    mutate: () => update.mutateAsync({ project, patch: { displayName: 'Live' } }),
    read: () => [names()[0], result.current.project.displayName],
    optimistic: ['Live', 'Live'],
  });
});

test('a refused delete is rolled back', async () => {
  const { result, names } = await renderProjects();
  await expectRollback({
    write: deleteProjectRoute,
    mutate: () => result.current.remove.mutateAsync(result.current.project),
    read: names,
    optimistic: ['Staging'],
  });
});

test('a delete goes to the list of projects, and drops the project from the cache', async () => {
  const { result, router, queryClient } = await renderProjects();
  const staging = result.current.list.items[1]!;
  queryClient.setQueryData(projectKeys.detail({ ...SCOPE, project: 'staging' }), staging);
  await result.current.remove.mutateAsync(staging);
  expect(router.state.location.pathname).toBe(`${ORG}/projects`);
  expect(queryClient.getQueryData(projectKeys.detail({ ...SCOPE, project: 'staging' }))).toBeUndefined();
});
