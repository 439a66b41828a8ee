import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const SUFFIX_BY_MODE = { slow: 'slow', all: '{test,slow}' };

export default defineConfig(({ mode }) => ({
  test: {
    include: [`test/**/*.${SUFFIX_BY_MODE[mode] ?? 'test'}.ts`],
    setupFiles: ['test/setup.ts'],
    // No test mocks a module, so files can share a process and load the source once.
    isolate: false,
    // Many tests wait for a child process, which leaves a core free for another.
    maxWorkers: availableParallelism() + 1,
    // Extra certificates slow every start of Node, and no test uses the network.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Long enough for a busy machine: this only ends a test that hangs.
    testTimeout: 600_000,
    coverage: { include: ['src/**'] },
  },
}));
