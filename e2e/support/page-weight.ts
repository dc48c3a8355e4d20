import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { ignoreHover } from './page';

export const MOST_KILOBYTES = 180;

/** The gzipped size of every script that the records page has loaded by the time that it shows rows. */
export async function scriptKilobytes(page: Page, url: string) {
  await ignoreHover(page);
  const scripts = new Set<string>();
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  await Promise.all([page.waitForResponse('**/api/events*'), page.goto(url)]);
  await page.locator('tbody tr').first().waitFor();
  const sizes = [...scripts].map(
    (path) => gzipSync(readFileSync(new URL(`../../dist/web${path}`, import.meta.url))).length,
  );
  return sizes.reduce((sum, size) => sum + size) / 1000;
}
