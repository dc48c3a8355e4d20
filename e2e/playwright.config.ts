import { defineConfig } from '@playwright/test';
import type { Backend } from './support/powerdns';
import { chromiumOptions } from './support/tools';

export default defineConfig<{ backend: Backend }>({
  outputDir: '../test-results',
  globalSetup: './support/global-setup.ts',
  // Limits only end a test that hangs. They leave room for a slow, busy machine.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  projects: [
    { name: 'portal', testIgnore: 'powerdns/*' },
    { name: 'lmdb', testDir: 'powerdns', use: { backend: 'lmdb' } },
    { name: 'gsqlite3', testDir: 'powerdns', use: { backend: 'gsqlite3' } },
  ],
  use: {
    viewport: { width: 1440, height: 900 },
    // The same engine without the browser's own interface, which costs seconds for each new window.
    launchOptions: chromiumOptions('chromium-headless-shell'),
    screenshot: 'only-on-failure',
    actionTimeout: 20_000,
  },
});
