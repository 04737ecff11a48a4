// npm run verification: solves every verification case and writes docs/verification.md.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { ensureInstalled, ROOT } from './checkout.js';

ensureInstalled();
const { verificationPage } = await import(await bundle('tests/verification/verification-page.ts'));
writeFileSync(join(ROOT, 'docs', 'verification.md'), verificationPage());
