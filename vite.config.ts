import tailwindcss from '@tailwindcss/vite';
import { tanstackRouter } from '@tanstack/router-plugin/vite';
import react from '@vitejs/plugin-react';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';
import { toastStyles } from './src/app/toast-styles-plugin.ts';
import { missingCodeErrors } from './src/lib/routing/missing-code-plugin.ts';
import { mockWorker } from './src/testing/mock-worker-plugin.ts';

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const alias = { '@': folder('src'), '@contract': folder('server/contract') };

/** The most visited page. It and its layouts are in the entry chunk, which saves a round trip and forty files. */
const RECORDS_ROUTE = '/_app/orgs/$org/projects/$project/zones/$zone/records';

/**
 * Makes V8 compile the whole entry chunk in the background while it downloads. By default V8 compiles each function on
 * its first call, which delays the first render. The hint must be the first line, so it is added after Vite's own code.
 */
const eagerCompilation: Plugin = {
  name: 'eager-compilation',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === 'chunk' && file.isEntry) file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
    },
  },
};

/** Compresses scripts and styles at build time, so that a server does not have to do it for each request. */
const compressAssets: Plugin = {
  name: 'compress-assets',
  writeBundle({ dir = '' }, bundle) {
    for (const file of Object.keys(bundle).filter((name) => /\.(js|css)$/.test(name))) {
      const content = readFileSync(join(dir, file));
      writeFileSync(join(dir, `${file}.gz`), gzipSync(content, { level: 9 }));
      writeFileSync(join(dir, `${file}.br`), brotliCompressSync(content));
    }
  },
};

export default defineConfig(({ mode }) => ({
  plugins: [
    tanstackRouter({
      target: 'react',
      autoCodeSplitting: true,
      generatedRouteTree: 'src/app/route-tree.gen.ts',
      codeSplittingOptions: {
        // A loader is in its page's chunk, which keeps that system's adapter and schemas out of the entry chunk.
        // The plugin splits only a loader that is written as a property (`loader: () => …`), not as a method.
        defaultBehavior: [['loader', 'component']],
        splitBehavior({ routeId }) {
          if (!RECORDS_ROUTE.startsWith(routeId)) return undefined;
          // These are the lists of organizations, projects and zones. The entry chunk already has their adapters.
          return routeId.endsWith('/') ? [['component']] : [];
        },
      },
    }),
    react(),
    tailwindcss(),
    toastStyles(),
    missingCodeErrors(),
    eagerCompilation,
    compressAssets,
    mode === 'mock' && mockWorker(),
  ],
  resolve: { alias },
  // Nothing is inlined, since the Content-Security-Policy does not allow `data:` URLs.
  build: {
    outDir: 'dist/web',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // The entry chunk lists the name of every other chunk, so short names make it smaller.
    rolldownOptions: { output: { chunkFileNames: 'assets/[hash].js' } },
    // A browser test enforces the entry chunk's size limit, in gzipped bytes.
    chunkSizeWarningLimit: 600,
  },
  server: {
    host: '127.0.0.1',
    port: 5173,
    strictPort: true,
    proxy: { '^/(api|nic|v3)([/?]|$)': `http://127.0.0.1:${process.env.PORT ?? 4000}` },
  },
}));
