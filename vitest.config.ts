import { defineConfig } from 'vitest/config';
import { alias } from './vite.config.ts';

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'portal',
          include: ['src/**/*.test.{ts,tsx}'],
          environment: 'happy-dom',
          setupFiles: 'src/testing/setup.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'api',
          // Each file has a database and an app of its own already, and importing them anew takes longer than most tests.
          isolate: false,
          include: ['{server,.ci}/**/*.test.ts'],
          globalSetup: 'server/testing/global-setup.ts',
          setupFiles: 'server/testing/setup.ts',
        },
      },
    ],
  },
});
