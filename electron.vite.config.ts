import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

export default defineConfig({
  main: {
    build: {
      // As a package it is a hundred files, most of them languages that we do not use.
      externalizeDeps: { exclude: ['zod'] },
      rolldownOptions: {
        input: { index: 'main/index.ts', cli: 'main/cli/index.ts', worker: 'main/worker.ts' },
      },
    },
  },
  preload: {
    build: {
      rolldownOptions: {
        input: 'preload/index.ts',
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: 'index.cjs' },
      },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [vue()],
    build: {
      minify: true,
      // The page is read from the user's own disk.
      chunkSizeWarningLimit: 2000,
      assetsInlineLimit: 0,
      rolldownOptions: { input: 'renderer/index.html' },
    },
  },
})
