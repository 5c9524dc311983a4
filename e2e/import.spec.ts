import { expect } from '@playwright/test'
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { DEMO } from './studio.ts'

function corpusIn(scratch) {
  const folder = join(scratch, '말뭉치')
  mkdirSync(join(folder, 'labels'), { recursive: true })
  for (const stem of ['demo_001', 'demo_002'])
    copyFileSync(join(DEMO, `${stem}.flac`), join(folder, `${stem}.flac`))
  copyFileSync(join(DEMO, 'demo_001.TextGrid'), join(folder, 'labels', 'demo_001.TextGrid'))
  writeFileSync(join(folder, 'labels', 'demo_002.lab'), '0 900000000 a\n')
  writeFileSync(join(folder, 'labels', '.DS_Store'), '')
  return folder
}

async function expectImported(studio) {
  await expect(studio.rows('Utterances')).toHaveText([/demo_001.*To check.*\+ Lx/, /demo_002.*No labels/])
  const report = studio.page.getByRole('complementary', { name: 'Import report' })
  await expect(report).toContainText(/Imported 3.*Skipped 2/)
  await expect(report).toContainText(/\.DS_Store.*It is hidden/)
  await expect(report).toContainText(/demo_002\.lab.*The labels run to 90\.000 s/)
}

test('a new project has helpful empty workspaces, then imports a folder from the dialog', async ({
  start,
  scratch,
}) => {
  const studio = await start()
  await studio.pick(studio.button(/New project/), join(scratch, 'mine'), true)
  const emptyTitles = {
    Label: 'Nothing to label yet',
    Breaks: 'No pauses to grade',
    Diphones: 'No diphones yet',
    Build: 'No voice has been built yet',
    Corpus: 'Bring in your recordings',
  }
  for (const [workspace, name] of Object.entries(emptyTitles)) {
    await studio.goTo(workspace)
    await expect(studio.page.getByRole('heading', { name })).toBeVisible()
  }
  await studio.pick(studio.button('Choose folders…'), corpusIn(scratch))
  await expectImported(studio)

  await studio.button('Close project').click()
  await studio.pick(studio.button(/Open project/), scratch)
  await expect(studio.page.getByRole('alert')).toContainText('is not a Madi project')
  await studio.pick(studio.button(/Open project/), join(scratch, 'mine'))
  await expect(studio.rows('Utterances')).toHaveCount(2)
})

test('a folder dropped on the window is imported', async ({ start, scratch, madi }) => {
  madi('import', 'mine', 'nothing')
  const studio = await start(join(scratch, 'mine'))
  await expect(studio.button('Choose folders…')).toBeVisible()
  const input = await studio.page.context().newCDPSession(studio.page)
  const data = { items: [], files: [corpusIn(scratch)], dragOperationsMask: 1 }
  const send = (type) => input.send('Input.dispatchDragEvent', { type, x: 400, y: 400, data })
  // As a hand does, it lets go only once the window has answered the drag.
  await expect(async () => {
    for (const type of ['dragEnter', 'dragOver']) await send(type)
    await expect(studio.page.getByText('Drop to import')).toBeVisible({ timeout: 1000 })
  }).toPass({ timeout: 15_000 })
  await send('drop')
  await expectImported(studio)
})
