import { expect } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { DEMO, demoPhones, storedLabels } from './studio.ts'
import { runByName } from './tour.ts'
import { MISMATCHED, unlabelledDemo } from './unlabelled-demo.ts'

const TRAINED = { timeout: 120_000 }
const SAMPLES_PER_MS = 16

test.describe.configure({ timeout: 240_000 })

test('transcripts become labels, and a mismatch is mended where it is reported', async ({
  madi,
  start,
  scratch,
}) => {
  const studio = await start(unlabelledDemo(madi, scratch))
  const { page } = studio
  const [hint, report] = [
    page.getByRole('region', { name: 'Alignment' }),
    page.getByRole('complementary', { name: 'Alignment report' }),
  ]
  await expect(hint).toContainText('40 utterances have a transcript and no labels')
  for (const workspace of ['Label', 'Breaks', 'Diphones', 'Build', 'Listen', 'Corpus']) {
    await studio.goTo(workspace)
    await expect(studio.button('Align the corpus…')).toBeEnabled()
  }

  await studio.button('Align the corpus…').click()
  await expect(page.getByRole('checkbox', { name: 'From scratch' })).toBeHidden()
  await studio.expectAccessible('dialog')
  await studio.button('Align').click()
  await page.getByRole('region', { name: 'Aligning' }).getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByText('Aligning was cancelled.')).toBeVisible()
  await expect(studio.button('Undo')).toBeDisabled()

  // The connection drops for a moment, and the report still comes.
  await page.route('**/api/jobs/get', (route) => route.abort(), { times: 2 })
  await studio.button('Align…').click()
  await studio.press('Enter')
  await expect(report).toContainText('Aligned 39 of 40 utterances.', TRAINED)
  await expect(hint).toBeHidden()
  await studio.press('Control+Z')
  await expect(studio.button('No labels 40')).toBeVisible()
  await studio.press('Control+Y')
  await expect(studio.button('No labels 1')).toBeVisible()

  await studio.expectAccessible('main')
  await studio.rows('Not aligned').getByText(MISMATCHED.stem).click()
  await expect(hint).toContainText('does not match its transcript')
  await studio.drawn()
  await studio.press('Control+U')
  await expect(page.getByRole('alert')).toContainText('does not match its transcript')
  await studio.button('Dismiss').click()

  await hint.getByRole('button', { name: 'Edit the transcript' }).click()
  await page.getByRole('textbox', { name: `Transcript of ${MISMATCHED.stem}` }).fill(MISMATCHED.said)
  await studio.press('Enter', 'Control+U')
  await expect(page.getByText('Aligned.')).toBeVisible()
  await expect(hint).toBeHidden()
  await expect(studio.editor).toContainText(/Phones\s*Syllables\s*Words/)
  await studio.press('Control+Z', 'Control+Z')
  await expect(page.getByText('시청 옆 주차장에서')).toBeVisible()

  await studio.button('Align anyway').click()
  await expect(hint).toBeHidden()

  await studio.press('Control+Shift+E')
  await page.getByRole('textbox', { name: `Transcript of ${MISMATCHED.stem}` }).fill(MISMATCHED.said)
  await studio.press('Enter')
  await expect(hint).toContainText('The labels are as they were.')
  await studio.button('Make them again').click()
  await expect(hint).toBeHidden()
  madi('export', '전사', '--format', 'textgrid', '--out', 'grids')
  const grid = readFileSync(join(scratch, 'grids', `${MISMATCHED.stem}.TextGrid`), 'utf8')
  expect(grid).toContain(`"${MISMATCHED.said.split(' ')[0]}"`)
  expect(grid).not.toContain('주차장')
  await page.reload()
  await runByName(page, 'Report of the last alignment')
  await expect(report).toContainText('Aligned 39 of 40 utterances.')
  await expect(studio.rows('Not aligned')).toContainText('Realigned since.')
})

test('a word is realigned around a correction, and the filtered list alone is aligned', async ({
  editing: studio,
  madi,
  scratch,
}) => {
  const { page } = studio
  // The demo's notes say where this boundary, which was put 50 ms early, truly is.
  const trueSample = 2187 * SAMPLES_PER_MS
  const phones = demoPhones('demo_001')
  const wrong = phones.findIndex(({ label }, at) => label === 'ae' && phones[at - 1].label === 'ss')
  const starts = () => storedLabels(madi, scratch).map(({ start }) => start)
  const before = starts()

  await studio.click('Phones', phones[wrong + 1].start)
  await studio.press('ArrowRight', 'Control+D')
  await expect(page.getByText(/Realigned: \d+ boundar/)).toBeVisible(TRAINED)
  const after = starts()
  expect(after[wrong + 1]).toBe(await studio.selectedSample())
  expect(after[wrong + 1] - before[wrong + 1]).toBe(SAMPLES_PER_MS)
  expect(Math.abs(after[wrong] - trueSample)).toBeLessThan(20 * SAMPLES_PER_MS)
  expect(after.slice(0, wrong - 4)).toEqual(before.slice(0, wrong - 4))
  await studio.click('Phones', after[wrong])
  expect(await studio.selectedSample()).toBe(after[wrong])

  await studio.press('Control+Shift+D')
  await expect(page.getByRole('alert')).toContainText('its phones are kept')
  await studio.press('Control+Z')
  await expect(page.getByText('Undone: realign a word in demo_001')).toBeVisible()
  expect(starts()).toEqual(before.with(wrong + 1, after[wrong + 1]))

  await studio.goTo('Corpus')
  await page.getByRole('searchbox').fill('demo_01')
  await studio.button('Align…').click()
  await page.getByRole('radio', { name: /The filtered list/ }).check()
  await studio.button('Align').click()
  const report = page.getByRole('complementary', { name: 'Alignment report' })
  await expect(report).toContainText('Aligned 10 of 10 utterances.', TRAINED)
  expect(starts()[wrong]).toBe(before[wrong])
  await studio.button('Learnt offsets').click()
  await expect(report.getByRole('row').nth(1)).toContainText(/Vowels \+ Nasals.*ms/)
  await studio.expectAccessible('aside')
})

test('a corpus with no dictionary leads to its missing words, in a small window', async ({
  madi,
  start,
  scratch,
}) => {
  writeFileSync(join(scratch, 'demo_001.txt'), 'The dog saw a bee.')
  madi('import', 'p', 'demo_001.txt', join(DEMO, 'demo_001.flac'))
  const studio = await start(join(scratch, 'p'))
  const { page } = studio
  await page.setViewportSize({ width: 960, height: 600 })
  await studio.button('Align the corpus…').click()
  await studio.press('Enter')
  await expect(page.getByRole('region', { name: 'Alignment' })).toContainText('No pronunciation is known')
  expect((await page.getByTitle('The dog saw a bee.').boundingBox()).width).toBeGreaterThan(150)
  await studio.expectAccessible('main')
  await studio.button('Words without a pronunciation').click()
  await studio.button(/dog$/).click()
  await page.getByRole('textbox', { name: 'Pronunciation 1' }).fill('D AO G')
  await studio.goTo('Label')
  await expect(page.getByText('“dog” was stored.')).toBeVisible()
})
