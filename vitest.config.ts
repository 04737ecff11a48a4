import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['{apps,libs}/*/src/**/*.test.ts'] } },
      { extends: true, test: { name: 'verification', include: ['tests/verification/**/*.test.ts'] } },
    ],
  },
});
