// npm test [-- VITEST ARGUMENTS]: installs and builds if need be, then runs the tests.
import { binOf, ensureBuilt, ensureInstalled, run } from './checkout.js';

const EVERYDAY_PROJECTS = ['unit', 'verification', 'integration', 'postgres', 'scaled', 'browser'];
const PROJECTS_WITHOUT_BUILD = ['unit', 'verification'];

const args = process.argv.slice(2);
const chosen = [...args.join(' ').matchAll(/--project[ =](\S+)/g)].map(([, project]) => project);
const projects = chosen.length > 0 ? chosen : EVERYDAY_PROJECTS;

ensureInstalled();
if (!projects.every((project) => PROJECTS_WITHOUT_BUILD.includes(project))) ensureBuilt();
const defaults = chosen.length > 0 ? [] : projects.map((project) => `--project=${project}`);
run(process.execPath, [binOf('vitest'), 'run', ...defaults, ...args]);
