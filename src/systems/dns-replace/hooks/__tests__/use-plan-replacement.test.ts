import { planReplacementRoute } from '@contract/routes/replacements';
import { expect, test } from 'vitest';
import { fails } from '@/testing/mock-http';
import { renderApiHook } from '@/testing/render-hook';
import { DnsReplaceApiError } from '../../adapters/dns-replace-api';
import { usePlanReplacement } from '../use-plan-replacement';

const REPLACEMENT = { value: '192.0.2.10', replaceWith: '198.51.100.1' };

test('returns the edits and the skipped matches', async () => {
  const { result } = await renderApiHook(usePlanReplacement);
  expect(await result.current.mutateAsync(REPLACEMENT)).toMatchObject({
    zones: [{ name: 'example.com' }, { name: 'example.org' }],
    skipped: [{ name: 'shop' }],
  });
});

test('a failure is the adapter’s own error', async () => {
  const { result } = await renderApiHook(usePlanReplacement, {
    handlers: [fails(planReplacementRoute)],
  });
  await expect(result.current.mutateAsync(REPLACEMENT)).rejects.toBeInstanceOf(DnsReplaceApiError);
});
