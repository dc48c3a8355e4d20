import { defineConfig } from '@playwright/test';
import type { Backend } from './support/powerdns';
import { chromiumOptions } from './support/tools';

export default defineConfig<{ backend: Backend }>({
  outputDir: '../test-results',
  timeout: 90_000,
  expect: { timeout: 10_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  projects: [
    { name: 'portal', testIgnore: ['powerdns/*', 'stories/*'] },
    { name: 'stories', testDir: 'stories' },
    { name: 'lmdb', testDir: 'powerdns', use: { backend: 'lmdb' } },
    { name: 'gsqlite3', testDir: 'powerdns', use: { backend: 'gsqlite3' } },
  ],
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: chromiumOptions(),
    screenshot: 'only-on-failure',
    actionTimeout: 10_000,
  },
});
