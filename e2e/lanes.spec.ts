import { expect } from '@playwright/test'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encodeWav } from '../main/audio/write-audio.ts'
import { syntheticVoice } from '../main/signal/synthetic-voice.ts'
import { test } from './fixtures.ts'

const RATE = 16_000

/** Opens a project of one recording in Label. */
async function opening({ madi, start, scratch }, channels, files, ...flags) {
  mkdirSync(join(scratch, 'in'))
  for (const [name, content] of Object.entries({
    'one.wav': encodeWav({ sampleRate: RATE, channels }),
    ...files,
  }))
    writeFileSync(join(scratch, 'in', name), content)
  madi('import', 'project', 'in', ...flags)
  const studio = await start(join(scratch, 'project'))
  await studio.goTo('Label')
  await studio.drawn()
  return studio
}

const heightOf = async (studio, lane) =>
  (await studio.page.locator(`[data-lane="${lane}"]`).boundingBox()).height

/** The middle of the darkest rows of the spectrogram, whose top is 5 kHz. */
async function darkestHz(studio, sample) {
  const reds = (await studio.pixelsDown('Spectrum', sample)).map(({ red }) => red)
  const darkest = Math.min(...reds)
  return 5000 * (1 - (reds.indexOf(darkest) + reds.lastIndexOf(darkest) + 1) / 2 / reds.length)
}

test('a long recording shows the right sound at every place and scale', async ({ madi, start, scratch }) => {
  // A tone that is 1 kHz higher in each minute. The middle minute is the loudest.
  const tones = new Float32Array(180 * RATE).map((_, at) => {
    const minute = Math.floor(at / RATE / 60)
    return (minute === 1 ? 0.8 : 0.2) * Math.sin((2 * Math.PI * 1000 * (minute + 1) * at) / RATE)
  })
  const labels = Array.from(
    { length: 1800 },
    (_, at) => `${at * 1e6} ${(at + 1) * 1e6} ${'ao'[at % 2]}\n`,
  ).join('')
  const studio = await opening({ madi, start, scratch }, [tones], { 'one.lab': labels })
  expect(Math.abs((await darkestHz(studio, RATE)) - 1000)).toBeLessThan(40)

  await studio.press('Control+a')
  await studio.drawn()
  const inkAt = async (seconds) =>
    (await studio.pixelsDown('Speech', seconds * RATE)).filter(({ alpha }) => alpha > 128).length
  expect((await inkAt(90)) / (await inkAt(150))).toBeCloseTo(4, 0)

  await studio.click('Speech', 120 * RATE)
  await studio.press(...Array(7).fill('Control+i'))
  await studio.drawn()
  expect(Math.abs((await darkestHz(studio, 119.9 * RATE)) - 2000)).toBeLessThan(40)
  expect(Math.abs((await darkestHz(studio, 120.1 * RATE)) - 3000)).toBeLessThan(40)
  await studio.click('Phones', 120.1 * RATE)
  await studio.press('Shift+ArrowRight')
  await expect(studio.readout).toContainText('120.1100 s')
})

test('closures are taken from Lx, lead a boundary by periods, and can be corrected', async ({
  madi,
  start,
  scratch,
}) => {
  const { speech, lx } = syntheticVoice(1, RATE, () => 125)
  const studio = await opening(
    { madi, start, scratch },
    [speech, lx.map((value) => -value)],
    { 'one.lab': '0 5000000 a\n5000000 10000000 o\n' },
    '--lx',
    '2',
  )
  await expect(studio.page.getByText(/Lx turned over/)).toBeVisible()
  await studio.press('Period', 'Alt+c')
  const closure = await studio.selectedSample()
  await expect(studio.page.getByRole('group', { name: 'Measurements' })).toHaveText(/F0 12[45]\.\d Hz \(Lx\)/)
  await studio.press('Control+Shift+ArrowRight', 'Control+Shift+ArrowRight')
  expect(Math.abs((await studio.selectedSample()) - closure - 256)).toBeLessThanOrEqual(1)

  const exported = () => {
    madi('export', 'project', '--format', 'pitchmarks', '--out', 'pm')
    const [, rows] = readFileSync(join(scratch, 'pm', 'one.pm'), 'utf8').split('EST_Header_End\n')
    return rows
      .trim()
      .split('\n')
      .map((row) => Math.round(parseFloat(row) * RATE))
  }
  const found = exported()
  // One is moved by a millisecond, and the next is removed.
  await studio.press('Alt+ArrowUp')
  const [moved, at] = [await studio.selectedSample(), found.indexOf(await studio.selectedSample())]
  await studio.press('ArrowRight')
  await expect(studio.readout).toContainText('placed by hand')
  await studio.press('Period', 'Delete')
  await studio.saved()
  expect(exported()).toEqual(found.toSpliced(at, 2, moved + 16))
  // The removed one is brought back, and that is a step of its own.
  await studio.press('Alt+m')
  await expect(studio.readout).toContainText(`sample ${found[at + 1]}  ·  automatic`)
  await studio.press('Control+z', 'Control+z', 'Control+z')
  await studio.saved()
  expect(exported()).toEqual(found)
})

test('a point tier is edited, and lanes keep their size and visibility over a restart', async ({
  madi,
  start,
  scratch,
}) => {
  const grid = `File type = "ooTextFile"\nObject class = "TextGrid"\n0 1 <exists> 2
"IntervalTier" "phones" 0 1 2 0 0.5 "a" 0.5 1 "o"\n"TextTier" "성조" 0 1 2 0.2 "H" 0.5 "L"\n`
  let studio = await opening({ madi, start, scratch }, [syntheticVoice(1, RATE, () => 125).speech], {
    'one.TextGrid': grid,
  })
  await studio.click('tier:성조', 0.2 * RATE)
  await studio.page.keyboard.type('H*')
  await studio.press('Enter', 'Shift+ArrowRight')
  await studio.click('tier:성조', 0.8 * RATE)
  await studio.press('Enter')
  await studio.page.keyboard.type('L%')
  // Shift takes the point along with the boundary that it sits on.
  await studio.holding(['Shift'], () => studio.drag('Phones', 0.5 * RATE, 0.6 * RATE))
  await studio.saved()
  madi('export', 'project', '--format', 'textgrid', '--out', 'grids')
  const { tiers } = JSON.parse(madi('convert', join('grids', 'one.TextGrid'), '--to', 'json').stdout)
  const points = tiers.find(({ name }) => name === '성조').items
  expect(points.map(({ start, label }) => `${start.toFixed(2)} ${label}`)).toEqual([
    '0.21 H*',
    '0.60 L',
    '0.80 L%',
  ])

  for (const lane of ['Spectrum', 'Phones']) {
    const [before, edge] = [
      await heightOf(studio, lane),
      await studio.page.locator(`[data-edge="${lane}"]`).boundingBox(),
    ]
    await studio.dragBetween([edge.x + 20, edge.y + 3], [edge.x + 20, edge.y - 27])
    expect(Math.abs((await heightOf(studio, lane)) - before - 30)).toBeLessThan(2)
  }
  const phonesPx = await heightOf(studio, 'Phones')
  await studio.press('Alt+v')
  const stored = studio.page.waitForResponse((response) => response.request().postData()?.includes('성조'))
  await studio.page.getByRole('checkbox', { name: '성조' }).uncheck()
  await stored
  studio = await start(join(scratch, 'project'))
  await studio.goTo('Label')
  expect(await heightOf(studio, 'Phones')).toBe(phonesPx)
  await expect(studio.page.locator('[data-lane="tier:성조"]')).toBeHidden()
})

test('the overlays measure a made-up vowel', async ({ madi, start, scratch }) => {
  const { speech } = syntheticVoice(1, RATE, () => 200)
  const studio = await opening({ madi, start, scratch }, [speech], {})
  await studio.press('Alt+i', 'Alt+f')
  await studio.drag('Speech', 0.3 * RATE, 0.7 * RATE)
  await studio.drawn()
  const readings = await studio.page.getByRole('group', { name: 'Measurements' }).innerText()
  const part = speech.subarray(0.3 * RATE, 0.7 * RATE)
  // On Praat's scale a sample of 1 is a pascal, and 0 dB is 20 micropascals.
  const levelDb = 10 * Math.log10(part.reduce((total, value) => total + value ** 2, 0) / part.length / 4e-10)
  expect(Math.abs(/([\d.]+) dB/.exec(readings)[1] - levelDb)).toBeLessThan(0.3)
  expect(Math.abs(/F0 ([\d.]+)/.exec(readings)[1] - 200)).toBeLessThan(1)
  expect(readings).toMatch(/F1 \d+\s+F2 \d+/)

  // The pitch scale runs from 40 to 500 Hz.
  await studio.press('Alt+i', 'Alt+f')
  const inked = (await studio.pixelsDown('Spectrum', RATE / 2, 1)).map(({ alpha }) => alpha > 0)
  const share = 1 - (inked.indexOf(true) + inked.lastIndexOf(true) + 1) / 2 / inked.length
  expect(Math.abs(40 + 460 * share - 200)).toBeLessThan(3)
})
