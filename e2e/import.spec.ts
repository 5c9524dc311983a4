import { expect } from '@playwright/test'
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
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

test('the report asks for a rate and a scale, and lets tiers change roles', async ({
  start,
  scratch,
  madi,
}) => {
  const folder = join(scratch, 'in')
  mkdirSync(folder)
  const twoSeconds = Int16Array.from({ length: 32_000 }, (_, at) => 8000 * Math.sin(at / 20))
  writeFileSync(join(folder, 'raw.pcm'), twoSeconds)
  writeFileSync(join(folder, 'raw.lab'), '0 10000000 a\n10000000 40000000 sil\n')
  copyFileSync(join(DEMO, 'demo_001.flac'), join(folder, 'demo_001.flac'))
  const grid = readFileSync(join(DEMO, 'demo_001.TextGrid'), 'utf8')
  writeFileSync(join(folder, 'demo_001.TextGrid'), grid.replace('"words"', '"spelling"'))
  madi('import', 'mine', 'nothing')
  const studio = await start(join(scratch, 'mine'))
  await studio.pick(studio.button('Choose folders…'), folder)
  const report = studio.page.getByRole('complementary', { name: 'Import report' })

  await report.getByLabel('Rate in Hz').fill('16000')
  await studio.expectAccessible('main')
  await studio.button('Import at this rate').click()
  await studio.button('Import with times × 8000 / 16000').click()
  await expect(report).toContainText(/Imported 4.*Skipped 0/)
  await expect(studio.rows('Utterances')).toHaveText([/demo_001.*To check/, /raw.*To check/])

  await studio.button(/^Tiers/).click()
  await report.getByLabel(/^spelling/).selectOption('Words')
  await studio.button('Import with these roles').click()
  await expect(studio.button('Import with these roles')).toBeHidden()
  madi('export', 'mine', '--format', 'htk', '--out', 'out')
  expect(readFileSync(join(scratch, 'out', 'raw.lab'), 'utf8')).toBe('0 5000000 a\n5000000 20000000 sil\n')
  expect(readFileSync(join(scratch, 'out', 'demo_001.lab'), 'utf8')).toMatch(/^\d+ \d+ \w+ [가-힣]+/m)
})

test('phones without times wait in the Label workspace, and can be laid out', async ({
  start,
  scratch,
  madi,
}) => {
  writeFileSync(join(scratch, 'all.mlf'), '#!MLF!#\n"*/demo_001.lab"\nsil\nn\na\nsil\n.\n')
  madi('import', 'mine', join(DEMO, 'demo_001.flac'), 'all.mlf')
  const studio = await start(join(scratch, 'mine'))
  await studio.goTo('Label')
  const waiting = studio.page.getByText('4 phones without times')
  await expect(waiting).toBeVisible()
  await studio.expectAccessible('main')
  await studio.button(/Lay out/).click()
  await expect(waiting).toBeHidden()
  await expect.poll(() => JSON.parse(madi('info', 'mine', '--json').stdout).phones).toBe(2)
  await studio.press('Control+Z')
  await expect(waiting).toBeVisible()
})
