import { getInstanceRoute } from '@contract/routes/session';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { fails } from '@/testing/mock-http';
import { expectCancellation, renderApiHook } from '@/testing/render-hook';
import { useOptionalInstance } from '../use-optional-instance';

test('reads the settings of the instance', async () => {
  const { result } = await renderApiHook(useOptionalInstance);
  await waitFor(() => expect(result.current).toMatchObject({ instance: { passwordSignIn: true }, isLoading: false }));
});

test('a failure ends the loading, and is not thrown', async () => {
  const { result, thrown } = await renderApiHook(useOptionalInstance, { handlers: [fails(getInstanceRoute)] });
  await waitFor(() => expect([result.current, thrown]).toEqual([{ isLoading: false }, []]));
});

test('unmounting cancels the request', () => expectCancellation(useOptionalInstance, getInstanceRoute));
