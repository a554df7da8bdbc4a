import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global_setup.js',
    // Tests assert no times; these only end one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
