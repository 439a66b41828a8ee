import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/seed.ts'],
    maxWorkers: '100%',
    testTimeout: 180_000,
    coverage: { include: ['src/**'] },
  },
});
