import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** A mutant is dropped at its first failure, so the tests that start other programs go last. */
class QuickFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      ['launch', 'judge', 'lingering'].findIndex((name) => moduleId.endsWith(`/${name}.test.ts`));
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/seed.ts'],
    maxWorkers: '100%',
    testTimeout: 180_000,
    sequence: process.env.STRYKER_MUTATOR_WORKER ? { sequencer: QuickFirst } : {},
    coverage: { include: ['src/**'] },
  },
});
