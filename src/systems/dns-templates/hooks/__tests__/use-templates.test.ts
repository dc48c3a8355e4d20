import { deleteTemplateRoute, listTemplatesRoute } from '@contract/routes/templates';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at } from '@/testing/mock-http';
import { lastWrite, watchRequests } from '@/testing/render';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsTemplatesApiError } from '../../adapters/dns-templates-api';
import { useDefaultTemplate, useSetDefaultTemplate } from '../use-default-template';
import { useDeleteTemplate } from '../use-delete-template';
import { useSaveTemplate } from '../use-save-template';
import { useTemplate, useTemplates, useTemplateUses } from '../use-templates';

test('lists the templates that match a search', async () => {
  const { result } = await renderApiHook(() => useTemplates('shop'));
  expect(result.current.items).toMatchObject([{ name: 'Web shop', behind: 1 }]);
});

test('lists only the uses that are behind', async () => {
  const { result } = await renderApiHook(() => useTemplateUses('web-shop', { behind: 'true' }));
  expect(result.current.items).toMatchObject([{ zone: 'example.com' }]);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useTemplates, listTemplatesRoute, DnsTemplatesApiError));

test('unmounting cancels the request', () => expectCancellation(useTemplates, listTemplatesRoute));

test('a refused delete is rolled back', async () => {
  const { result } = await renderApiHook(() => ({ list: useTemplates(), remove: useDeleteTemplate() }));
  await expectRollback({
    write: at(deleteTemplateRoute, { id: 'web-shop' }),
    mutate: () => result.current.remove.mutateAsync('web-shop'),
    read: () => result.current.list.items.map(({ id }) => id),
    optimistic: ['no-mail'],
  });
});

test('an edit is sent with the revision that was opened, even after a newer one has loaded', async () => {
  const { result } = await renderApiHook(() => {
    const template = useTemplate('web-shop');
    return { template, save: useSaveTemplate(template).mutateAsync };
  });
  await result.current.save(result.current.template.source);
  await waitFor(() => expect(result.current.template.revision).toBe(4));
  const requests = watchRequests();
  await result.current.save(result.current.template.source);
  expect(requests.find(({ method }) => method === 'PUT')?.url).toMatch(/\?revision=3$/);
});

test('a project’s default is saved and read again', async () => {
  const { result } = await renderApiHook(() => ({ chosen: useDefaultTemplate(), set: useSetDefaultTemplate() }));
  expect(result.current.chosen).toBeNull();
  const requests = watchRequests();
  await result.current.set.mutateAsync({ template: { id: 'no-mail' } });
  expect(await lastWrite(requests)).toEqual({ template: { id: 'no-mail' } });
  await waitFor(() => expect(result.current.chosen).toEqual({ id: 'no-mail' }));
});
