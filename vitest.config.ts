import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{bin,main,common,preload,renderer,scripts,bench}/**/*.test.ts'],
    setupFiles: ['main/jobs/no-maglev.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
