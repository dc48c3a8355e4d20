import tailwindcss from '@tailwindcss/vite';
import { tanstackRouter } from '@tanstack/router-plugin/vite';
import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { mockWorker } from './src/testing/mock-worker-plugin.ts';

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const alias = { '@': folder('src'), '@contract': folder('server/contract') };

export default defineConfig(({ mode }) => ({
  plugins: [
    tanstackRouter({ target: 'react', autoCodeSplitting: true, generatedRouteTree: 'src/app/route-tree.gen.ts' }),
    react(),
    tailwindcss(),
    mode === 'mock' && mockWorker(),
  ],
  resolve: { alias },
  // Nothing is inlined, since the Content-Security-Policy admits no `data:` address.
  build: { outDir: 'dist/web', assetsInlineLimit: 0 },
  server: {
    host: '127.0.0.1',
    port: 5173,
    strictPort: true,
    proxy: { '/api': `http://127.0.0.1:${process.env.PORT ?? 4000}` },
  },
}));
