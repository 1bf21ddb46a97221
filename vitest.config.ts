import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { setupFiles: ['tests/support/setup.ts'], testTimeout: 120_000, hookTimeout: 180_000 },
});
