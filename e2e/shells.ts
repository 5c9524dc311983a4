// The two ways to start the studio. Both give a page, a way to answer a folder dialog, and a stop.
import { _electron, expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { basename, dirname, join } from 'node:path'

export const ROOT = dirname(import.meta.dirname)
export const MADI = join(ROOT, 'bin', 'madi.js')

export async function startInBrowser(page, env, project) {
  const server = spawn(process.execPath, [MADI, 'serve', ...(project ? [project] : [])], { env })
  const exited = once(server, 'exit')
  const [url] = await once(server.stdout, 'data')
  await page.goto(String(url).trim())
  return {
    page,
    async pick(button, path, isNew) {
      await button.click()
      const dialog = page.getByRole('dialog')
      await expect(dialog.getByLabel('Folder', { exact: true })).not.toHaveValue('')
      await dialog.getByLabel('Folder', { exact: true }).fill(isNew ? dirname(path) : path)
      if (isNew) await dialog.getByLabel('Name', { exact: true }).fill(basename(path))
      await dialog.getByRole('button').last().click()
      await expect(dialog).toBeHidden()
    },
    // No chance to tidy up: what was shown as saved must already be on disk.
    async stop() {
      server.kill('SIGKILL')
      await exited
    },
  }
}

export async function startInElectron(executablePath, env, project) {
  const args = [
    ROOT,
    `--user-data-dir=${join(env.MADI_HOME, 'electron')}`,
    ...(project ? [`--project=${project}`] : []),
  ]
  const app = await _electron.launch({ executablePath, args, env })
  return {
    page: await app.firstWindow(),
    async pick(button, path) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] })
        dialog.showSaveDialog = async () => ({ canceled: false, filePath })
      }, path)
      await button.click()
    },
    stop: () => app.close(),
  }
}
