// npm run schema: writes docs/project.schema.json from the zod schema.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled, ROOT } from './checkout.js';

ensureInstalled();
const { runnerImport } = await import('vite');
const { module: project } = await runnerImport(join(ROOT, 'libs', 'project', 'src', 'index.ts'), {
  root: ROOT,
});
writeFileSync(
  join(ROOT, 'docs', 'project.schema.json'),
  `${JSON.stringify(project.publishedJsonSchema(), null, 2)}\n`,
);
