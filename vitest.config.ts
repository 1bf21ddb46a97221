import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      // Needs nothing but Node.
      {
        extends: true,
        test: { name: 'quick', include: ['tests/**/*.test.ts'], exclude: ['**/*.full.test.ts', 'tests/systems'] },
      },
      // Needs compilers, a browser, the old Node or other tools, or takes long.
      { extends: true, test: { name: 'full', include: ['tests/**/*.full.test.ts'] } },
      // Needs the stand-ins for Windows and a Mac, or the other browsers.
      { extends: true, test: { name: 'systems', include: ['tests/systems/*.test.ts'] } },
    ],
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Most tests wait for other processes, which vitest's default leaves a core short.
    maxWorkers: availableParallelism(),
    maxConcurrency: 2,
    isolate: false,
  },
});
