import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// tests/systems needs Wine and Clang, so it runs only with --mode systems.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'systems' ? 'tests/systems/*.test.ts' : 'tests/**/*.test.ts'],
    exclude: mode === 'systems' ? [] : ['tests/systems'],
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Most tests wait for other processes, which vitest's default leaves a core short.
    maxWorkers: availableParallelism(),
    maxConcurrency: 2,
    isolate: false,
  },
}));
