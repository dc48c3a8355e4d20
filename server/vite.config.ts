import { chmodSync, cpSync } from 'node:fs';
import { defineConfig } from 'vite';

const OUT = 'dist/server';

/** Bundles the project's own server code. Dependencies stay in `node_modules`. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: 'server/cli.ts',
    outDir: OUT,
    target: 'node20',
    // One folder, so that each chunk finds `migrations` beside itself.
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
  plugins: [
    {
      name: 'finish-program',
      writeBundle() {
        cpSync('server/db/migrations', `${OUT}/migrations`, { recursive: true });
        chmodSync(`${OUT}/cli.js`, 0o755);
      },
    },
  ],
});
