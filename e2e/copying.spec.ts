import { expect } from '@playwright/test'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readAudio } from '../main/audio/read-audio.ts'
import { readVoiceFile } from '../main/mbrola/read-voice.ts'
import { encodeVoice } from '../main/mbrola/voice-format.ts'
import { test } from './fixtures.ts'
import { DEMO, demoPhones } from './studio.ts'

test('a voice is written, copies a recording, and what another voice lacks is found', async ({
  madi,
  start,
  scratch,
}) => {
  test.slow()
  madi('demo', 'demo')
  const studio = await start(join(scratch, 'demo'))
  const { page } = studio
  const lanes = page.getByRole('application', { name: 'The recording and its copy' })
  await page.evaluate(() => {
    const { start: begin } = AudioBufferSourceNode.prototype
    window.heard = []
    AudioBufferSourceNode.prototype.start = function () {
      window.heard.push(this.buffer.length)
      begin.call(this)
    }
  })
  await studio.goTo('Build')
  await studio.button('MBROLA voice').click()
  await studio.button('Write the MBROLA voice').click()
  await expect(page.getByText('Up to date')).toBeVisible({ timeout: 60_000 })
  await studio.button('Copy prosody').click()
  await expect(lanes).toBeFocused({ timeout: 60_000 })
  await expect(page.getByText('The voice has every diphone of this utterance.')).toBeVisible()

  const recorded = await readAudio(join(DEMO, 'demo_001.flac'))
  const sampleCount = recorded.channels[0].length
  await studio.press('a')
  await expect
    .poll(() => page.locator('.playhead').evaluate((line) => parseFloat(line.style.translate)))
    .toBeGreaterThan(40)
  await studio.press('x')
  await expect(studio.button('Its copy')).toHaveAttribute('aria-pressed', 'true')
  const [whole, rest] = await page.evaluate(() => window.heard)
  expect(whole).toBe(sampleCount)
  expect(rest).toBeLessThan(0.98 * sampleCount)

  await studio.pick(studio.button('WAV'), join(scratch, 'said.wav'), true)
  await expect.poll(() => existsSync(join(scratch, 'said.wav'))).toBe(true)
  expect((await readAudio(join(scratch, 'said.wav'))).channels[0].length / sampleCount).toBeCloseTo(1, 1)

  const [left, right] = demoPhones('demo_001')
    .slice(1, 3)
    .map(({ label }) => label)
  const voice = await readVoiceFile(join(scratch, 'demo', 'mbrola', 'demo'))
  const diphones = voice.diphones.filter((one) => one.left !== left || one.right !== right)
  writeFileSync(join(scratch, 'holed'), encodeVoice({ ...voice, diphones, copies: [] }))
  await studio.pick(studio.button('Choose an MBROLA voice file'), join(scratch, 'holed'), true)
  await expect(studio.button('1 diphone is missing')).toBeVisible()
  await studio.pick(studio.button('.pho'), join(scratch, 'said.pho'), true)
  await expect.poll(() => existsSync(join(scratch, 'said.pho'))).toBe(true)
  await studio.press('f')
  await expect(page.getByRole('status', { name: 'Selected diphone' })).toContainText(`${left}-${right}`)
  await studio.press('e')
  await expect(studio.editor).toBeVisible()

  await studio.goTo('Build')
  await studio.button('Export .pho files').click()
  await expect(page.getByRole('rowheader', { name: `${left}-${right}` })).toBeVisible({ timeout: 60_000 })
  expect(readFileSync(join(scratch, 'demo', 'export', 'pho', 'demo_001.pho'), 'utf8')).toBe(
    readFileSync(join(scratch, 'said.pho'), 'utf8'),
  )

  await studio.goTo('Listen')
  await studio.button(new RegExp(`^${left}-${right}`)).click()
  await expect(page.getByRole('gridcell', { selected: true })).toHaveAccessibleName(
    new RegExp(`^${left} – ${right}:`),
  )
})
