import { chmodSync, cpSync } from 'node:fs';
import { defineConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const OUT = 'dist/server';

/**
 * Node takes longer to find a library's hundreds of small files than to run them, so libraries are bundled. Those under
 * `dependencies` stay in `node_modules`: they load native code, WebAssembly or files of their own.
 */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: 'server/cli.ts',
    outDir: OUT,
    target: 'node20',
    license: { fileName: 'licenses.md' },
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
