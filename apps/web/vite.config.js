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

/** The engines, and the parts of libraries that only they use, are fetched when an analysis needs them. */
const FETCHED_LATER =
  /\/libs\/(analyses\/src\/engines\.ts|project\/src\/with-engines|ground\/src\/(column|foundations|pressure)\/|structures\/src\/(?!index|.*-schema))/;

/**
 * All that opening a project needs goes into two chunks, the solver thread's and the rest, which the page
 * preloads. Split by route it came as sixty files in two waves, and took half a second longer.
 */
function twoChunks() {
  const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));
  const roots = {
    solver: ['lib/live/solver-worker.ts'],
    workspace: [
      'routes/projects/[id]/+page.svelte',
      'routes/projects/[id]/+page.ts',
      'routes/+layout.svelte',
      'routes/+error.svelte',
    ],
  };
  const group = (name, priority) => {
    let imported;
    const nameOf = (id, chunking) => {
      const getModuleInfo = (module) => chunking.getModuleInfo(module);
      if (!imported) {
        imported = new Set(roots[name].flatMap((root) => getModuleInfo(source(root))?.importedIds ?? []));
        for (const held of imported)
          for (const next of getModuleInfo(held)?.importedIds ?? [])
            if (!FETCHED_LATER.test(next)) imported.add(next);
      }
      return imported.has(id) ? name : null;
    };
    return { name: nameOf, priority };
  };
  return {
    name: 'berm-two-chunks',
    outputOptions(options) {
      if (this.environment.name !== 'client') return undefined;
      return { ...options, codeSplitting: { groups: [group('solver', 2), group('workspace', 1)] } };
    },
  };
}

/** Marks the chunk that holds three.js, so that the service worker can leave it until a 3D view is shown. */
function onDemandChunk() {
  return {
    name: 'berm-on-demand-chunk',
    outputOptions(options) {
      if (this.environment.name !== 'client') return undefined;
      const usual = options.chunkFileNames;
      const chunkFileNames = ({ moduleIds }) =>
        moduleIds.some((id) => id.includes('/node_modules/three/'))
          ? usual.replace('[hash]', 'on-demand.[hash]')
          : usual;
      return { ...options, chunkFileNames };
    },
  };
}

export default defineConfig({
  plugins: [solverWorker(), twoChunks(), onDemandChunk(), sveltekit()],
  worker: { format: 'es' },
  build: {
    // Vite preloads what a dynamic import needs through `document`, which the solver thread lacks.
    modulePreload: {
      resolveDependencies: (_file, needed, { hostId }) => (hostId.includes('/entry/') ? needed : []),
    },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  server: {
    fs: { allow: ['../..'] },
    proxy: {
      '/api': server,
      '/sync': { target: server, ws: true },
      '/socket.io': { target: server, ws: true },
    },
  },
});
