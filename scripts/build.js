// node scripts/build.js [--out DIR] [--only server|web]
import { writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { binOf, DIST, ensureInstalled, PARTS, ROOT, run, sourceHash, stampFile } from './checkout.js';

const { values } = parseArgs({
  options: { out: { type: 'string' }, only: { type: 'string' }, prepare: { type: 'boolean' } },
});
if (values.only !== undefined && !PARTS.includes(values.only)) {
  console.error(`--only takes ${PARTS.join(' or ')}, not "${values.only}".`);
  process.exit(2);
}
// As npm's `prepare`, this runs in the middle of an install or a pack, whose own files must go to `dist`.
if (values.prepare && process.env.BERM_SKIP_PREPARE) process.exit(0);
if (!values.prepare) ensureInstalled();
const out = values.prepare ? join(ROOT, 'dist') : resolve(values.out ?? DIST);
if (values.only !== 'web' && !out.startsWith(resolve(ROOT) + sep)) {
  console.error(`The server finds its packages in the checkout, so it cannot be built into ${out}.`);
  process.exit(2);
}

const BUILDS = {
  server: { args: ['--config', 'apps/server/vite.config.js', '--outDir', join(out, 'server')], cwd: ROOT },
  web: { args: ['--logLevel', 'warn'], cwd: join(ROOT, 'apps', 'web') },
};

for (const part of values.only ? [values.only] : PARTS) {
  console.error(`Building the ${part === 'web' ? 'web app' : part}.`);
  const hash = sourceHash(part);
  const { args, cwd } = BUILDS[part];
  const env = { ...process.env, NODE_ENV: 'production', BERM_WEB_OUT: join(out, 'web') };
  // Standard output is left to whoever called, since `npm pack` prints the tarball's name there.
  run(process.execPath, [binOf('vite'), 'build', ...args], { cwd, env, stdio: ['ignore', 2, 2] });
  writeFileSync(stampFile(out, part), hash);
}
