import { expect } from '@playwright/test'
import { appendFileSync, copyFileSync, mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { DEMO, demoPhones } from './studio.ts'

const STEMS = ['demo_001', 'demo_002', 'demo_003']

/** A project of three recordings, which lie in `old`. The folder `new` is empty. */
function project({ madi, scratch }) {
  for (const folder of ['old', 'new']) mkdirSync(join(scratch, folder))
  for (const file of STEMS.flatMap((stem) => [`${stem}.flac`, `${stem}.TextGrid`]))
    copyFileSync(join(DEMO, file), join(scratch, 'old', file))
  madi('import', 'mine', 'old')
  const move = (stem, name) => renameSync(join(scratch, 'old', `${stem}.flac`), join(scratch, 'new', name))
  return { folder: join(scratch, 'mine'), move }
}

test('lost recordings are counted, keep their labels, and are relinked under new names', async ({
  madi,
  scratch,
  start,
}) => {
  const { folder, move } = project({ madi, scratch })
  move('demo_001', '첫째.flac')
  move('demo_002', 'second.flac')
  appendFileSync(join(scratch, 'old', 'demo_003.flac'), 'TAG')
  const studio = await start(folder)
  const { page } = studio
  const banner = page.getByRole('status', { name: 'Lost recordings' })
  await expect(banner).toContainText('2 recordings are missing. 1 recording has changed')

  await studio.button('Show which').click()
  await expect(studio.rows('Lost recordings')).toHaveText([/001Missing/, /002Missing/, /003Changed/])
  await studio.expectAccessible('dialog')
  await studio.rows('Lost recordings').first().click()
  await expect(studio.editor).toContainText('demo_001.flac is missing')
  const phone = demoPhones('demo_001')[2]
  await studio.click('Phones', phone.middle)
  await expect(studio.readout).toContainText(phone.label)

  await studio.pick(studio.button('Relink…'), join(scratch, 'new'))
  await expect(page.getByRole('dialog')).toContainText('2 recordings were relinked. 1 recording has changed')
  await expect(studio.rows('Lost recordings')).toHaveText([/demo_003/])
  await studio.press('Escape')
  await expect(page.locator('[data-lane="Lx"]')).toBeVisible()
  await studio.drawn()

  copyFileSync(join(DEMO, 'demo_003.flac'), join(scratch, 'new', 'original.flac'))
  await studio.goTo('Corpus')
  await studio.pick(studio.button('Relink…'), join(scratch, 'new'))
  await expect(page.getByText('1 recording was relinked.')).toBeVisible()
  await expect(banner).toBeHidden()
})

test('madi relink lists what is lost, and fails if it finds none of it', ({ madi, scratch }) => {
  project({ madi, scratch }).move('demo_002', 'x')
  expect(madi('relink', 'mine')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^missing .*demo_002/),
  })
  expect(madi('relink', 'mine', 'old').status).toBe(1)
  expect(JSON.parse(madi('relink', 'mine', 'new', '--json').stdout)).toEqual({
    relinked: [{ utterance: 'demo_002', file: join(scratch, 'new', 'x') }],
    lost: [],
    warnings: [],
  })
})

test('Lx is turned off for one utterance, then moved for all, and each undoes', async ({
  madi,
  scratch,
  start,
}) => {
  const studio = await start(project({ madi, scratch }).folder)
  const { page } = studio
  const [dialog, lxLane] = [page.getByRole('dialog'), page.locator('[data-lane="Lx"]')]
  await studio.goTo('Label')
  await studio.drawn()
  const { middle } = demoPhones('demo_001')[2]
  const speechPixels = () => studio.pixelsDown('Speech', middle)

  await studio.button('Choose channels').click()
  await expect(dialog.getByRole('row', { name: /Channel 2/ })).toContainText('Looks like Lx')
  await dialog.getByLabel('No Lx').check()
  await studio.button('Use these channels').click()
  await expect(lxLane).toBeHidden()
  await studio.press('Control+Z')
  await expect(lxLane).toBeVisible()
  await studio.drawn()
  const before = await speechPixels()

  await studio.button('Choose channels').click()
  await dialog.getByLabel('Channel 1 is Lx').check()
  await expect(dialog.getByLabel('Channel 2 is the speech')).toBeChecked()
  await dialog.getByLabel('For all 3 recordings').check()
  await studio.button('Use these channels').click()
  await expect(page.getByText('The channels of 3 recordings were changed.')).toBeVisible()
  await expect.poll(speechPixels).not.toEqual(before)
  await studio.press('Control+Z')
  await expect.poll(speechPixels).toEqual(before)
})
