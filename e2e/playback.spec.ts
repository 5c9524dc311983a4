import { expect } from '@playwright/test'
import { join } from 'node:path'
import { readAudio } from '../main/audio/read-audio.ts'
import { test } from './fixtures.ts'
import { DEMO, demoPhones } from './studio.ts'

const RENDERED_SAMPLES = 100_000
const phones = demoPhones('demo_001')
const [before, vowel] = phones.slice(5)
const [speech, lx] = (await readAudio(join(DEMO, 'demo_001.flac'))).channels

/** Gives the studio an offline context in place of the speakers, and returns all that it then puts out. */
async function rendered(studio, act) {
  await studio.page.evaluate((length) => {
    window.speakers = undefined
    window.AudioContext = class extends OfflineAudioContext {
      constructor({ sampleRate }) {
        super(1, length, sampleRate)
        window.speakers = this
      }
      // An offline context renders once, so it has to look as if it were of no use for the next sound.
      get sampleRate() {
        return this.state === 'suspended' ? super.sampleRate : 0
      }
      async resume() {}
      async close() {}
    }
  }, RENDERED_SAMPLES)
  await act()
  await studio.page.waitForFunction(() => window.speakers)
  const output = await studio.page.evaluate(async () => [
    ...(await window.speakers.startRendering()).getChannelData(0),
  ])
  if (await studio.page.locator('.playhead').isVisible()) await studio.press('Escape')
  await studio.editor.focus()
  return Float32Array.from(output)
}

/** The stretches, each at its place, with silence before, between and after. */
function expectOutput(output, samples, places = [0]) {
  const expected = new Float32Array(RENDERED_SAMPLES)
  for (const place of places) expected.set(samples.subarray(0, RENDERED_SAMPLES - place), place)
  expect(samples.some((value) => value !== 0)).toBe(true)
  expect(
    output.findIndex((value, at) => value !== expected[at]),
    'the first sample that differs',
  ).toBe(-1)
}

test('rendered offline, a phone, the view and the sides of a boundary give exactly their samples', async ({
  editing: studio,
}) => {
  const hear = (...keys) => rendered(studio, () => studio.press(...keys))
  const phone = await rendered(studio, () => studio.click('Phones', vowel.middle, { button: 'right' }))
  expectOutput(phone, speech.subarray(vowel.start, vowel.end))

  const shown = await hear('Control+e', 'Shift+Tab')
  const view = await studio.view()
  expectOutput(shown, speech.subarray(Math.round(view.start), Math.round(view.end)))

  expectOutput(await hear('Comma', 'BracketLeft'), speech.subarray(before.start, vowel.start))
  expectOutput(await hear('BracketRight'), speech.subarray(vowel.start, vowel.end))
  expectOutput(await hear('Backslash'), speech.subarray(before.start, vowel.end))
  // The second choice is the right side, which is heard as it is after the move.
  expectOutput(
    await hear('Alt+a', 'Alt+a', 'Shift+ArrowRight'),
    speech.subarray(vowel.start + 160, vowel.end),
  )
})

test('a loop repeats a phone with a gap, slow playback doubles it, and Lx can be heard alone', async ({
  editing: studio,
}) => {
  const hear = (...keys) => rendered(studio, () => studio.press(...keys))
  const length = vowel.end - vowel.start
  await studio.click('Phones', vowel.middle)

  const turn = length + 0.35 * 16_000
  const turns = Array.from({ length: Math.ceil(RENDERED_SAMPLES / turn) }, (_, count) => count * turn)
  expectOutput(await hear('Alt+l', 'Tab'), speech.subarray(vowel.start, vowel.end), turns)

  const slow = await hear('Alt+l', 'Alt+s', 'Tab')
  expect(Math.abs(slow.findLastIndex((value) => value !== 0) + 1 - 2 * length)).toBeLessThan(5)

  const alone = await hear('Alt+s', 'Alt+x')
  // By their slopes, which the drift hardly touches.
  const likeness = (channel) => {
    const slope = (samples) => samples.slice(1).map((value, at) => value - samples[at])
    const [a, b] = [slope(alone.subarray(0, length)), slope(channel.subarray(vowel.start, vowel.end))]
    const product = (x, y) => x.reduce((total, value, at) => total + value * y[at], 0)
    return product(a, b) / Math.sqrt(product(a, a) * product(b, b))
  }
  expect(likeness(lx)).toBeGreaterThan(0.99)
  expect(Math.abs(likeness(speech))).toBeLessThan(0.7)
})
