import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './checkout.js';

/** Bundles a TypeScript module as the server is bundled, so that it runs as fast, and gives the bundle's URL. */
export async function bundle(entry) {
  const { build } = await import('vite');
  const name = basename(entry, '.ts');
  const outDir = join(ROOT, 'test-output', 'bundles', name);
  await build({
    configFile: false,
    root: ROOT,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: [/^@berm\//] },
    build: { ssr: join(ROOT, entry), target: 'node20', outDir, emptyOutDir: true },
  });
  return pathToFileURL(join(outDir, `${name}.js`));
}
