import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const MINUTE = 60_000;

function project(name: string, include: string, options = {}): TestProjectInlineConfiguration {
  return { extends: true, test: { name, include: [include], ...options } };
}

export default defineConfig({
  test: {
    testTimeout: MINUTE,
    hookTimeout: 2 * MINUTE,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    // Most tests wait for a server rather than use a core.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    projects: [
      project('unit', '{apps,libs}/*/src/**/*.test.ts'),
      project('verification', 'tests/verification/**/*.test.ts'),
      // These run the built product, from the folder BERM_DIST (`dist` unless set). `npm test` builds it first.
      project('integration', 'tests/integration/**/*.test.ts'),
      project('browser', 'tests/browser/**/*.test.ts'),
      project('packaging', 'tests/packaging/**/*.test.ts', { testTimeout: 20 * MINUTE }),
    ],
  },
});
