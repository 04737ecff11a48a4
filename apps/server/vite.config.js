import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Builds the `berm` command and its threads. Our libs are inlined, and packages stay external. */
export default defineConfig({
  root: path('../..'),
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: [/^@berm\//] },
  build: {
    ssr: true,
    target: 'node20',
    emptyOutDir: true,
    rolldownOptions: {
      input: {
        main: path('../cli/src/main.ts'),
        worker: path('src/worker.ts'),
        'checkpoint-worker': path('src/checkpoint-worker.ts'),
        'report-worker': path('src/report-worker.ts'),
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
