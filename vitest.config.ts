import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Many suites start a real server, broker or browser.
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 },
});
