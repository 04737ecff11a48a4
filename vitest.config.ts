import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { hasPrograms } from './tests/support/programs.ts';

const MINUTE = 60_000;

function project(name: string, include: string | undefined, options = {}): TestProjectInlineConfiguration {
  return { extends: true, test: { name, include: include ? [include] : [], ...options } };
}

/** Loading the solvers takes seconds, so files that leave no state behind share their modules. */
const PURE = { isolate: false };

/** These tests of storage run on both databases. */
const STORAGE =
  'accounts,audit,history,journal,options,people,projects,random-histories,review,sync-access,sync-durability';
const hasPostgres = hasPrograms('the storage tests on PostgreSQL', 'initdb', 'psql');
const hasServices = hasPrograms(
  'the tests of several servers and workers',
  'initdb',
  'psql',
  'redis-server',
  'nginx',
);

/** Runs a project's files one at a time, with the machine to itself, after those of a lower `turn`. */
function alone(turn: number, timeout: number) {
  return {
    maxWorkers: 1,
    sequence: { groupOrder: turn },
    testTimeout: timeout,
    hookTimeout: timeout,
  };
}

export default defineConfig({
  test: {
    // These only end a test that hangs, so they leave room for a busy machine.
    testTimeout: 5 * MINUTE,
    hookTimeout: 5 * MINUTE,
    expect: { poll: { timeout: MINUTE, interval: 20 } },
    // Most tests wait for a server rather than use a core.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    projects: [
      project('unit', '{apps,libs}/*/src/**/*.test.ts', PURE),
      project('verification', 'tests/verification/**/*.test.ts', PURE),
      // These run the built product, from the folder BERM_DIST (`dist` unless set). `npm test` builds it first.
      project('integration', 'tests/integration/**/*.test.ts'),
      project('postgres', hasPostgres ? `tests/integration/{${STORAGE}}.test.ts` : undefined, {
        setupFiles: ['tests/support/on-postgres.ts'],
      }),
      project('scaled', hasServices ? 'tests/scaled/**/*.test.ts' : undefined, alone(1, 5 * MINUTE)),
      project('browser', 'tests/browser/**/*.test.ts', alone(1, 5 * MINUTE)),
      project('packaging', 'tests/packaging/**/*.test.ts', alone(2, 20 * MINUTE)),
    ],
  },
});
