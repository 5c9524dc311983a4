import { expect } from '@playwright/test'
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { DEMO, demoPhones } from './studio.ts'

const RATE = 16_000
const SHIFT_MS = 70
const STEMS = Array.from({ length: 40 }, (_, at) => `demo_${String(at + 1).padStart(3, '0')}`)
/** Longer than the look that the studio asks for before it confirms. */
const LOOK_MS = 350

/** In each of three utterances, the end of a fricative goes 70 ms into its vowel. The first has an error there already. */
const DISPLACED = STEMS.slice(1)
  .flatMap((stem) => {
    const isLongVowel = ({ label, start, end }) => /^[wy]?[aeiou]/.test(label) && end - start > 0.1 * RATE
    const vowel = demoPhones(stem).find(
      (phone, at, all) => isLongVowel(phone) && /^s[sh]?$/.test(all[at - 1]?.label),
    )
    return vowel ? { stem, right: vowel.start, wrong: vowel.start + (SHIFT_MS * RATE) / 1000 } : []
  })
  .slice(0, 3)

function writeCorpus(folder, stems, displaced) {
  mkdirSync(folder, { recursive: true })
  for (const stem of stems) {
    const { right, wrong } = displaced.find((each) => each.stem === stem) ?? {}
    const time = (sample) => (sample === right ? wrong : sample) * 625
    const rows = demoPhones(stem).map(
      ({ start, end, label }) => `${time(start)} ${time(end)} ${label || 'sil'}\n`,
    )
    writeFileSync(join(folder, `${stem}.lab`), rows.join(''))
    copyFileSync(join(DEMO, `${stem}.flac`), join(folder, `${stem}.flac`))
  }
}

const panel = ({ page }) => page.getByRole('complementary', { name: 'Review queue' })
const rate = ({ page }) => page.getByRole('region', { name: 'Rate of errors' })
const row = (studio, at) =>
  studio
    .rows('Entries')
    .and(studio.page.locator(`[aria-posinset="${at + 1}"]`))
    .getByRole('button')

/** Waits until the entry is on screen, looks at it, and says where it is. */
async function lookAt(studio, at) {
  await expect(row(studio, at)).toHaveAttribute('aria-current', 'true')
  await studio.drawn()
  await studio.page.waitForTimeout(LOOK_MS)
  const stem = await studio.page.locator('h2.stem').textContent()
  return { stem, sample: await studio.selectedSample() }
}

async function checked({ madi, start, scratch }, stems, displaced) {
  writeCorpus(join(scratch, 'in'), stems, displaced)
  madi('import', 'project', 'in')
  const studio = await start(join(scratch, 'project'))
  await studio.goTo('Label')
  await studio.button('Review queue').click()
  await studio.button('Check the corpus').click()
  await expect(row(studio, 0)).toBeVisible({ timeout: 90_000 })
  return studio
}

async function takeModelPlace(studio, rightSample) {
  const why = studio.page.getByRole('status', { name: 'Why the boundary is suspect' })
  await expect(why).toContainText(/ms earlier/)
  const ghost = await studio.page.locator('[data-model-place]').boundingBox()
  await studio.press('m')
  const taken = await studio.selectedSample()
  expect(Math.abs(taken - rightSample)).toBeLessThan(0.02 * RATE)
  expect(Math.abs((await studio.pointAt('Speech', taken))[0] - ghost.x)).toBeLessThan(3)
}

test.describe.configure({ timeout: 300_000 })

test('the queue leads to displaced boundaries, and counts them as errors once they are corrected', async ({
  madi,
  start,
  scratch,
}) => {
  let studio = await checked({ madi, start, scratch }, STEMS, DISPLACED)
  await lookAt(studio, 0)
  await studio.page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype
    window.playCount = 0
    AudioBufferSourceNode.prototype.start = function () {
      window.playCount++
      start.call(this)
    }
  })
  const met = []
  let at = 0
  for (; met.length < DISPLACED.length; at++) {
    expect(at, 'the displaced ones are at the head of 1,400 boundaries').toBeLessThan(15)
    const { stem, sample } = await lookAt(studio, at)
    const found = DISPLACED.find((each) => each.stem === stem && each.wrong === sample)
    if (found && met.length === 0) await takeModelPlace(studio, found.right)
    else if (found) await studio.press(...Array(SHIFT_MS / 10).fill('Shift+ArrowLeft'))
    if (found) met.push(found)
    await studio.press('Slash')
  }
  await lookAt(studio, at)
  // Each entry after the first was played, and so was the move to the model's place.
  expect(await studio.page.evaluate(() => window.playCount)).toBe(at + 1)
  await studio.press('Slash')
  await lookAt(studio, at + 1)
  await expect(row(studio, at - 1)).toContainText('moved −70 ms')
  await expect(row(studio, at)).toContainText('confirmed')
  await expect(rate(studio)).toContainText(`3 errors in the last ${at + 1}`)
  await expect(rate(studio)).toContainText('Too few to tell yet.')
  await studio.expectAccessible('main')

  await studio.press('Control+z')
  await lookAt(studio, at)
  await expect(rate(studio)).toContainText(`3 errors in the last ${at}`)

  studio = await start(join(scratch, 'project'))
  await studio.goTo('Label')
  await studio.button('Review queue').click()
  await expect(rate(studio)).toContainText(`3 errors in the last ${at}`)
  await lookAt(studio, 0)
  // The chart has room for 20, so its right end leads to the last error.
  const chart = rate(studio).getByRole('img')
  await chart.click({ position: { x: (await chart.boundingBox()).width - 20, y: 30 } })
  await expect(row(studio, 0)).toContainText('moved −70 ms')
  expect(await lookAt(studio, 0)).toEqual({ stem: met.at(-1).stem, sample: met.at(-1).right })
})

test('a held or hammered key confirms nothing unseen and loses no edit, and a new import is noticed', async ({
  madi,
  start,
  scratch,
}) => {
  const studio = await checked({ madi, start, scratch }, STEMS.slice(0, 5), [])
  const { keyboard } = studio.page
  await lookAt(studio, 0)
  await keyboard.down('Slash')
  await lookAt(studio, 1)
  await keyboard.down('Slash')
  await keyboard.up('Slash')
  const nudged = await lookAt(studio, 1)
  await expect(rate(studio)).toContainText('1 reviewed')

  // All in one task, and as a Hangul input method reports them.
  const burst = (...keys) =>
    studio.editor.evaluate((editor, keys) => {
      for (const [key, code] of keys)
        editor.dispatchEvent(new KeyboardEvent('keydown', { key, code, bubbles: true, cancelable: true }))
    }, keys)
  await burst(['ArrowLeft', 'ArrowLeft'], ...Array(8).fill(['Process', 'Slash']), ['ㅡ', 'KeyM'])
  const third = await lookAt(studio, 2)
  await expect(row(studio, 1)).toContainText('moved −1 ms')
  await expect(rate(studio)).toContainText('0 errors in the last 2')

  // Out of sight, the key brings the entry back.
  await studio.press('Alt+PageDown')
  await expect(studio.button('Return to the entry')).toBeVisible()
  await studio.press('Slash')
  await expect(studio.button('Confirm and go on')).toBeVisible()
  expect(await lookAt(studio, 2)).toEqual(third)
  await studio.press('Quote')
  await lookAt(studio, 3)
  await studio.press('Semicolon', 'Semicolon')
  expect(await lookAt(studio, 1)).toEqual({ ...nudged, sample: nudged.sample - RATE / 1000 })
  await expect(rate(studio)).toContainText('2 reviewed')

  await studio.saved()
  writeCorpus(join(scratch, 'in'), STEMS.slice(0, 7), [])
  madi('import', 'project', 'in')
  await expect(panel(studio)).toContainText('2 utterances have been labelled since.')
  await panel(studio).getByRole('status').getByRole('button', { name: 'Check again' }).click()
  await expect(panel(studio)).not.toContainText('out of date', { timeout: 90_000 })
  await expect(rate(studio)).toContainText('2 reviewed')
})

test('a clipped recording is listed, and leads to the place', async ({ madi, start, scratch }) => {
  const samples = Int16Array.from({ length: 3 * RATE }, (_, at) => {
    const gain = at > 2 * RATE && at < 2.2 * RATE ? 4 : 0.2
    return 32_767 * Math.max(-1, Math.min(1, gain * Math.sin(at / 20)))
  })
  writeFileSync(join(scratch, 'loud.raw'), samples)
  writeFileSync(join(scratch, 'loud.lab'), '0 10000000 sil\n10000000 30000000 a\n')
  madi('import', 'project', 'loud.raw', 'loud.lab', '--raw-rate', String(RATE))
  const studio = await start(join(scratch, 'project'))
  await studio.goTo('Label')
  await studio.button('Review queue').click()
  await studio.button('Check the corpus').click()
  await lookAt(studio, 0)
  await studio.press('Slash')
  await expect(panel(studio)).toContainText('All reviewed')

  await studio.button(/^\d faults?$/).click()
  await studio
    .rows('Faults of the recordings')
    .getByRole('button', { name: /^Clipping loud/ })
    .click()
  await expect.poll(async () => (await studio.view()).start).toBeGreaterThan(1.7 * RATE)
  expect((await studio.view()).end).toBeLessThan(2.5 * RATE)
})
