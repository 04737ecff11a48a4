// npm run bench [-- <suite>]: measures speed against its targets, and exits with 1 if one is missed.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';
import { ensureBuilt, ensureInstalled, ROOT } from './checkout.js';

const SUITES = {
  slope: () => inOwnProcess('slope'),
  stabilising: () => inOwnProcess('stabilising'),
  walls: () => inOwnProcess('walls'),
  embedded: () => inOwnProcess('embedded'),
  reinforced: () => inOwnProcess('reinforced'),
  elements: () => inOwnProcess('elements'),
  columns: () => inOwnProcess('columns'),
  culverts: () => inOwnProcess('culverts'),
  studies: () => inOwnProcess('studies'),
  editor: async () => (await againstTheBuild('editor')).editorBenchmarks(),
  exchange: async () => (await againstTheBuild('exchange')).exchangeBenchmarks(),
  load: async () => (await againstTheBuild('load')).loadBenchmarks(),
  history: async () => (await againstTheBuild('history')).historyBenchmarks(),
};

async function inOwnProcess(suite) {
  const script = fileURLToPath(await bundle(`tests/benchmarks/${suite}.ts`));
  return JSON.parse(execFileSync(process.execPath, [script], { encoding: 'utf8' }));
}

async function againstTheBuild(suite) {
  ensureBuilt();
  const { runnerImport } = await import('vite');
  return (await runnerImport(join(ROOT, `tests/benchmarks/${suite}.ts`), { root: ROOT })).module;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((suite) => !Object.hasOwn(SUITES, suite));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

ensureInstalled();
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const suite of chosen) {
  const figures = await SUITES[suite]();
  const width = Math.max(...figures.map(({ name }) => name.length));
  console.log(`\n${suite}`);
  for (const { name, value, unit, target, met } of figures) {
    const number = value.toLocaleString('en', { maximumSignificantDigits: 3 });
    const verdict = target === '' ? '' : `${target.padEnd(12)} ${met ? 'met' : 'MISSED'}`;
    console.log(`  ${name.padEnd(width)} ${number.padStart(10)} ${unit.padEnd(6)} ${verdict}`);
    if (!met) process.exitCode = 1;
  }
}
