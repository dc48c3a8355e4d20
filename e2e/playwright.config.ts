import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './support/tools';

export default defineConfig({
  outputDir: '../test-results',
  timeout: 90_000,
  expect: { timeout: 10_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: chromiumOptions(),
    screenshot: 'only-on-failure',
    actionTimeout: 10_000,
  },
});
