// The two ways to start the studio. Both give a page, a way to answer a folder dialog, and a stop.
import { _electron, expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { basename, dirname, join } from 'node:path'

export const ROOT = dirname(import.meta.dirname)
export const MADI = join(ROOT, 'bin', 'madi.js')

/** `under` is a command to run it through. */
export async function startServer(env, args, under = []) {
  const [command, ...rest] = [...under, process.execPath, MADI, 'serve', ...args]
  const server = spawn(command, rest, { env })
  const exited = once(server, 'exit')
  const [printed] = await once(server.stdout, 'data')
  return {
    url: new URL(String(printed).trim()),
    pid: server.pid,
    // No chance to tidy up: what was shown as saved must already be on disk.
    stop(signal = 'SIGKILL') {
      server.kill(signal)
      return exited
    },
  }
}

export async function startInBrowser(page, env, project) {
  const { url, stop } = await startServer(env, project ? [project] : [])
  await page.goto(url.href)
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
    stop,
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
