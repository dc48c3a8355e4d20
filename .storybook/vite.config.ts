import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { mockWorker } from '../src/testing/mock-worker-plugin.ts';
import { alias } from '../vite.config.ts';

export default defineConfig({ plugins: [react(), tailwindcss(), mockWorker()], resolve: { alias } });
