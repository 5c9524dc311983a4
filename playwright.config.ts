import { defineConfig } from '@playwright/test'
import { installedBinary } from './main/desktop/electron-binary.ts'
import { hasDisplay } from './main/desktop/launch.ts'
import { findChromium } from './scripts/chromium.js'

// The same specs run in Electron wherever it can open a window.
const electron = hasDisplay() ? installedBinary() : undefined

export default defineConfig<{ electronBinary?: string }>({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  reporter: 'list',
  use: {
    actionTimeout: 15_000,
    viewport: { width: 1280, height: 800 },
    screenshot: 'only-on-failure',
    // Outside a UTF-8 locale, Chromium on Linux ignores a dragged file with Hangul in its path.
    launchOptions: { executablePath: findChromium(), env: { ...process.env, LC_ALL: 'C.UTF-8' } },
  },
  projects: [
    { name: 'chromium' },
    ...(electron ? [{ name: 'electron', use: { electronBinary: electron } }] : []),
  ],
})
