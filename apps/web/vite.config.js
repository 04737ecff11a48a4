import { sveltekit } from '@sveltejs/kit/vite';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const server = process.env.BERM_SERVER_URL ?? 'http://127.0.0.1:3000';

/**
 * Vite would bundle the solver thread by itself, with a second copy of the solvers and of zod. As one more
 * entry of the page's own build, it shares the chunks that the page has already fetched.
 */
function solverWorker() {
  const suffix = 'solver-worker.ts?worker&url';
  const id = '\0solver-worker-url';
  return {
    name: 'berm-solver-worker',
    apply: 'build',
    enforce: 'pre',
    resolveId: (source) => (source.endsWith(suffix) ? id : undefined),
    load(loaded, options) {
      if (loaded !== id) return undefined;
      if (options?.ssr) return 'export default "";';
      const file = fileURLToPath(new URL('src/lib/live/solver-worker.ts', import.meta.url));
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: file })};`;
    },
  };
}

export default defineConfig({
  plugins: [solverWorker(), sveltekit()],
  worker: { format: 'es' },
  build: { reportCompressedSize: false, rolldownOptions: { checks: { bundlerTimings: false } } },
  server: {
    fs: { allow: ['../..'] },
    proxy: {
      '/api': server,
      '/sync': { target: server, ws: true },
      '/socket.io': { target: server, ws: true },
    },
  },
});
