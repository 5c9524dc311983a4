import { expect } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readAudio } from '../main/audio/read-audio.ts'
import { test } from './fixtures.ts'
import { twoVoices } from './two-voices.ts'

const NUDGE_SAMPLES = 160

/** The demo in Listen, with a note kept of the length of each sound that the page starts. */
async function listening(madi, start, scratch) {
  madi('demo', 'demo')
  const studio = await start(join(scratch, 'demo'))
  const { page } = studio
  await page.evaluate(() => {
    const { start: begin } = AudioBufferSourceNode.prototype
    AudioBufferSourceNode.prototype.start = function () {
      window.heard = this.buffer.length
      begin.call(this)
    }
  })
  /** The length of the sound that `act` leads to. */
  async function hear(act) {
    await page.evaluate(() => (window.heard = 0))
    await (typeof act === 'string' ? studio.press(act) : act())
    return (await page.waitForFunction(() => window.heard, null, { timeout: 60_000 })).jsonValue()
  }
  await studio.goTo('Listen')
  await studio.button('Build voice').click()
  await expect(page.getByRole('textbox', { name: 'Text' })).toBeFocused({ timeout: 60_000 })
  return { studio, page, hear }
}

test('a sentence is mended by ear: a candidate, a ban, a boundary, and the WAV', async ({
  madi,
  start,
  scratch,
}) => {
  const { studio, page, hear } = await listening(madi, start, scratch)
  const card = page.getByRole('status', { name: 'Selected unit' })
  const chosen = studio.rows('Candidates').locator('[aria-current="true"]')
  const source = async () => /demo_\d+ at [\d.]+ s/.exec(await card.textContent())[0]

  await page.keyboard.insertText('오늘은 바다에 나간다.')
  const whole = await hear('Enter')
  await hear(() => page.locator('[data-lane="Units"]').click())
  await expect(chosen).toBeVisible()
  const first = await source()

  await test.step('another candidate is pinned, and unpinned', async () => {
    expect(await hear('ArrowDown')).toBeLessThan(whole)
    await expect(card).not.toContainText(first)
    await expect(studio.button('Pin')).toHaveAttribute('aria-pressed', 'true')
    expect(await hear('Shift+P')).toBe(whole)
    await expect(card).toContainText(first)
  })

  await test.step('a ban rebuilds the voice, and so does taking it back', async () => {
    await hear('b')
    await expect(card).not.toContainText(first)
    expect(await hear('Shift+B')).toBe(whole)
    await expect(card).toContainText(first)
  })

  const corrected =
    await test.step('a boundary is corrected, and coming back plays the longer unit', async () => {
      await hear('p')
      const before = await hear('Shift+H')
      await studio.press('BracketRight')
      await expect(studio.readout).toContainText(/ \| .*sample/)
      const sample = await studio.selectedSample()
      await studio.press('Shift+ArrowRight')
      await expect(studio.readout).toContainText(`sample ${sample + NUDGE_SAMPLES}`)
      const heard = await hear(() => studio.button('Back to Listen').click())
      await expect(card).toContainText(first)
      expect(await hear('Shift+H')).toBeGreaterThan(before)
      return heard
    })

  const file = join(scratch, '말.wav')
  await studio.pick(studio.button('Save the speech as WAV'), file, true)
  await expect(page.getByText(`Saved as ${file}`)).toBeVisible()
  expect((await readAudio(file)).channels[0]).toHaveLength(corrected)
})

test("a ban made in a pruned voice reaches the project's own, and Build counts what was redone", async ({
  madi,
  start,
  scratch,
}) => {
  const { project, file } = twoVoices(madi, scratch)
  const studio = await start(project)
  const { page } = studio
  const card = page.getByRole('status', { name: 'Selected unit' })
  await studio.goTo('Listen')
  await studio.pick(studio.button('Add a voice'), file)
  await expect(page.getByRole('option', { selected: true })).toHaveText('작은음성 (16-bit, 8 kHz)')
  await page.getByRole('textbox', { name: 'Text' }).fill('오늘은 바다에 나간다.')
  await studio.press('Control+Enter')
  await page.locator('[data-lane="Units"]').click()
  const [banned] = /demo_\d+ at [\d.]+ s/.exec(await card.textContent())
  await studio.press('b')
  await expect(page.getByText('This voice keeps it')).toBeVisible()

  await studio.goTo('Build')
  await studio.button('Prune').click()
  await expect(page.getByText('Behind the project')).toBeVisible()
  await studio.goTo('Listen')
  await studio.press('Alt+v')
  await expect(card).not.toContainText(banned)

  await studio.goTo('Build')
  await studio.button('Voice and labels').click()
  await expect(page.getByText('Redid 1 of 40 utterances.')).toBeVisible()
  await studio.button('Redo all').click()
  await expect(page.getByText(/^Redid/)).toBeHidden({ timeout: 60_000 })
  await expect(page.getByText('Up to date')).toBeVisible()
})

test('a lacking phone is named, a .pho can impose its durations, and the threshold counts', async ({
  madi,
  start,
  scratch,
}) => {
  const { studio, page, hear } = await listening(madi, start, scratch)
  await page.keyboard.type('n a qq a\n')
  await expect(page.getByRole('alert')).toContainText('no phone "qq"')

  const file = join(scratch, 'slow.pho')
  writeFileSync(file, '_ 100\nm 200\no 300 50 150\nm 200\ni 300 50 120\n_ 100\n')
  const natural = await hear(() => studio.pick(studio.button('Open a .pho or a text'), file, true))
  await expect(page.getByRole('textbox', { name: '.pho' })).toHaveValue(readFileSync(file, 'utf8'))
  expect(natural).toBeLessThan(16_000)
  expect(await hear(() => page.getByLabel('Impose its pitch and durations').check())).toBe(1.2 * 16_000)

  await studio.press('Alt+w')
  await page.getByRole('spinbutton', { name: 'Join threshold' }).fill('0.1')
  await hear('Enter')
  await expect(studio.button(/over the threshold/)).toBeVisible()
  await hear(() => studio.button('Reset the weights').click())
  await expect(page.getByRole('spinbutton', { name: 'Join threshold' })).toHaveValue('3')
})
