import { expect } from '@playwright/test'
import { existsSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { demoPhones } from './studio.ts'

const STEMS = Array.from({ length: 40 }, (_, at) => `demo_${String(at + 1).padStart(3, '0')}`)
const UNITS = STEMS.flatMap(demoPhones).filter(({ label }) => label !== '_').length
const KEPT = UNITS - Math.round(0.2 * UNITS)

test.beforeEach(({ madi }) => {
  madi('demo', 'demo')
  madi('build', 'demo', '--out', 'voice')
})

test('madi prune writes a smaller voice that speaks, and refuses wrong usage', ({ madi, scratch }) => {
  writeFileSync(join(scratch, 'news.txt'), '학생이 간다\n나무가 많다\n')
  const flags = '--rate 20% --text-file news.txt --encoding mu-law --sample-rate 11 --out small --json'
  const report = JSON.parse(madi('prune', 'voice', ...flags.split(' ')).stdout)
  expect(report).toMatchObject({
    unitsBefore: UNITS,
    unitsAfter: KEPT,
    countedSentences: 2,
    encoding: 'mulaw',
    sampleRate: 11_025,
    bytesAfter: statSync(join(scratch, 'small', 'units.db')).size,
  })
  expect(report.bytesAfter).toBeLessThan(report.bytesBefore / 2)
  expect(JSON.parse(madi('say', 'small', '학생', '--out', 'a.wav', '--json').stdout).seconds).toBeGreaterThan(
    0.3,
  )
  expect(madi('prune', 'voice', '--rate', '45', '--out', 'other').status).toBe(2)
  expect(madi('prune', 'voice', '--rate', '0.2', '--out', 'voice').status).toBe(1)
})

test('a builder goes from the curves to a triphone, and to a pruned voice', async ({ start, scratch }) => {
  const studio = await start(join(scratch, 'demo'))
  const { page } = studio
  await studio.goTo('Build')
  await studio.button('Distortion').click()
  await studio.button('Measure distortion').click()
  await page.getByTitle('Prune by VQ at 20%').first().click({ timeout: 60_000 })
  await expect(page.getByRole('radio', { name: /^VQ/ })).toBeChecked()
  await expect(page.getByLabel('Units kept')).toHaveText(KEPT.toLocaleString('en'))

  await page.getByRole('radio', { name: /^μ-law, 8 kHz/ }).check()
  const folder = page.getByRole('textbox', { name: 'Folder of the pruned voice' })
  await folder.fill(join(scratch, 'voice'))
  await folder.press('Enter')
  await expect(page.getByText('is the voice that is being pruned')).toBeVisible()
  await folder.clear()
  await folder.press('Enter')
  await studio.button('Listen to it').click({ timeout: 60_000 })
  const pruned = join(scratch, 'voice-vq20-mulaw-8k')
  await expect(page.getByRole('combobox', { name: 'Voice', exact: true })).toHaveValue(pruned)
  expect(existsSync(join(pruned, 'units.db'))).toBe(true)

  await studio.goTo('Build')
  await studio.button('Triphone').click()
  const percent = page.getByLabel('Units to remove, in percent')
  for (const [typed, kept] of [
    ['0', /^(\d+) of \1 /],
    ['500', /^1 of /],
  ]) {
    await percent.fill(typed)
    await percent.press('Enter')
    await expect(page.getByLabel('Units kept')).toHaveText(kept)
  }
  await expect(percent).toHaveValue('95')
  const place = studio.rows('Instances').first().getByRole('button').last()
  const [stem] = (await place.innerText()).split(' ')
  await place.click()
  await expect(page.getByRole('heading', { name: stem })).toBeVisible()
})
