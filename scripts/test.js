// npm test [-- VITEST ARGUMENTS]: installs and builds if need be, then runs the tests.
import { binOf, ensureBuilt, ensureInstalled, run } from './checkout.js';

const PROJECTS_WITHOUT_REGISTRY = ['unit', 'verification', 'integration', 'postgres', 'scaled', 'browser'];
const PROJECTS_WITHOUT_BUILD = ['unit', 'verification'];

/** With no arguments: the unit tests, every reference case, and one pass through each layer of the built product. */
const EVERYDAY = [
  ...['unit', 'verification', 'integration', 'browser'].map((project) => `--project=${project}`),
  '/src/',
  'verification/verification.test.ts',
  ...['projects', 'sync-access', 'review'].map((name) => `integration/${name}.test.ts`),
  'browser/live-loop.test.ts',
];

const args = process.argv.length > 2 ? process.argv.slice(2) : EVERYDAY;
const chosen = [...args.join(' ').matchAll(/--project[ =](\S+)/g)].map(([, project]) => project);
const projects = chosen.length > 0 ? chosen : PROJECTS_WITHOUT_REGISTRY;

ensureInstalled();
if (!projects.every((project) => PROJECTS_WITHOUT_BUILD.includes(project))) ensureBuilt();
if (args === EVERYDAY) console.error('Running the everyday tests. `bash .ci/run` runs the slower ones too.');
const defaults = chosen.length > 0 ? [] : projects.map((project) => `--project=${project}`);
run(process.execPath, [binOf('vitest'), 'run', ...defaults, ...args]);
