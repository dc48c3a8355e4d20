import { act, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { importFileRoute } from '@contract/routes/zone-files';
import { SCOPE } from '@/testing/fixtures';
import { fails } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { hold } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import { DnsImportsApiError } from '../../adapters/dns-imports-api';
import { aZoneFile, SAMPLE_FILE, SAMPLE_TABLE } from '../../mocks';
import { useImportViewModel } from '../use-import-view-model';

async function renderImport(text = SAMPLE_FILE) {
  const rendered = await renderApiHook(() => useImportViewModel(SCOPE, SCOPE.zone));
  await act(async () => rendered.result.current.edit({ text }));
  return rendered;
}

test('blank text cannot be previewed', async () => {
  const { result } = await renderImport(' ');
  await act(() => result.current.preview());
  expect(result.current.error).toMatchObject({ message: 'Choose a file, or paste its text.' });
});

test('a failed preview keeps the text', async () => {
  const { result } = await renderImport();
  server.use(fails(importFileRoute));
  await act(() => result.current.preview());
  expect(result.current.error).toBeInstanceOf(DnsImportsApiError);
  expect(result.current).toMatchObject({ step: { at: 'choosing' }, source: { text: SAMPLE_FILE } });
});

test('while a preview loads, edits and a second preview are ignored', async () => {
  const { result } = await renderImport();
  const held = hold(importFileRoute);
  const first = result.current.preview();
  await waitFor(() => expect(held).toHaveLength(1));
  await act(async () => result.current.edit({ mode: 'replace' }));
  await act(() => result.current.preview());
  held[0]?.release();
  await act(() => first);
  expect([held.length, result.current.source.mode, result.current.step.at]).toEqual([1, 'merge', 'reviewing']);
});

test('a new zone is pulled under the name that was entered', async () => {
  const { result } = await renderApiHook(() => useImportViewModel(SCOPE));
  await act(async () => result.current.edit({ from: 'nameserver', server: 'ns.example.net' }));
  await act(() => result.current.preview());
  expect(result.current.error).toMatchObject({ details: [{ field: 'name' }] });
  await act(async () => result.current.edit({ zone: 'example.net' }));
  await act(() => result.current.preview());
  expect(result.current.step).toMatchObject({ checked: { file: { zone: 'example.net', diff: [{ name: 'pulled' }] } } });
});

test('without a name, a new zone gets the name that the API found', async () => {
  const { result } = await renderApiHook(() => useImportViewModel(SCOPE));
  await act(() => result.current.chooseFile(aZoneFile('example.net')));
  await act(async () => result.current.edit({ zone: '' }));
  await act(() => result.current.preview());
  expect(result.current.step).toMatchObject({ at: 'reviewing', request: { zone: 'example.net' } });
});

test('the chosen columns are dropped when the text changes', async () => {
  const { result } = await renderImport(SAMPLE_TABLE);
  await act(() => result.current.preview());
  await act(async () => result.current.edit({ mode: 'replace' }));
  expect(result.current.source.columns).toHaveLength(4);
  await act(async () => result.current.edit({ text: SAMPLE_FILE }));
  expect(result.current.source.columns).toBeUndefined();
});

test('the domain follows the file until the user types one', async () => {
  const { result } = await renderApiHook(() => useImportViewModel(SCOPE));
  async function zoneAfter(file: File) {
    await act(async () => result.current.edit({ file: undefined }));
    await act(() => result.current.chooseFile(file));
    return result.current.source.zone;
  }
  expect(await zoneAfter(aZoneFile('a.example'))).toBe('a.example');
  expect(await zoneAfter(aZoneFile('b.example'))).toBe('b.example');
  expect(await zoneAfter(new File(['name,type,value'], 'records.csv'))).toBe('');
  await act(async () => result.current.edit({ zone: 'mine.example' }));
  expect(await zoneAfter(aZoneFile('c.example'))).toBe('mine.example');
});
