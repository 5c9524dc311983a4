import { test as base, expect } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { MADI, startInBrowser, startInElectron, startServer } from './shells.ts'
import { Studio } from './studio.ts'

export const test = base.extend({
  electronBinary: [undefined, { option: true }],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'madi 시험 ')))
    await use(folder)
    rmSync(folder, { recursive: true, force: true })
  },

  env: ({ scratch }, use) => use({ ...process.env, MADI_HOME: join(scratch, 'home'), MADI_AUTHOR: 'tester' }),

  /** Runs the command line in the scratch folder. */
  madi: ({ scratch, env }, use) =>
    use((...args) => spawnSync(process.execPath, [MADI, ...args], { cwd: scratch, env, encoding: 'utf8' })),

  /** Starts `madi serve`, with no page. */
  async serve({ env }, use) {
    const servers = []
    await use(async (...args) => {
      servers.push(await startServer(env, args))
      return servers.at(-1)
    })
    for (const { stop } of servers) await stop()
  },

  /** Starts the studio, after stopping the one that is running. */
  async start({ page, env, electronBinary }, use) {
    const faults = []
    let shell
    await use(async (project) => {
      await shell?.stop()
      shell = await (electronBinary
        ? startInElectron(electronBinary, env, project)
        : startInBrowser(page, env, project))
      shell.page.on('pageerror', (error) => faults.push(error.message))
      shell.page.on('console', (message) => {
        if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
          faults.push(message.text())
      })
      return new Studio(shell)
    })
    await shell?.stop()
    expect(faults).toEqual([])
  },

  /** The studio, with the demo's first utterance open in Label. */
  async editing({ madi, start, scratch }, use) {
    madi('demo', 'demo')
    const studio = await start(join(scratch, 'demo'))
    await studio.goTo('Label')
    await expect(studio.editor).toBeFocused()
    await studio.drawn()
    await use(studio)
  },
})
