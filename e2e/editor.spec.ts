import { expect } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readAudio } from '../main/audio/read-audio.ts'
import { test } from './fixtures.ts'
import { DEMO, demoPhones, storedLabels } from './studio.ts'

const phones = demoPhones('demo_001')
const vowel = phones[6]

test('a boundary is inserted and labelled, another deleted, and all of it undone and redone', async ({
  editing: studio,
  madi,
  scratch,
}) => {
  const labels = () => storedLabels(madi, scratch).map(({ label }) => label)
  const original = phones.map(({ label }) => label)
  await studio.click('Spectrum', vowel.middle)
  await studio.press('Enter')
  await studio.page.keyboard.type('eo')
  await studio.press('Enter', 'Comma', 'Comma', 'Delete')
  await studio.saved()
  const corrected = original.toSpliced(7, 0, 'eo').toSpliced(5, 1)
  expect(labels()).toEqual(corrected)

  await studio.press('Control+z', 'Control+z', 'Control+z')
  await studio.saved()
  expect(labels()).toEqual(original)
  await expect(studio.button('To check')).toBeVisible()
  await studio.press('Control+y', 'Control+Shift+z')
  await studio.button('Redo').click()
  await studio.saved()
  expect(labels()).toEqual(corrected)
})

test('a word is relabelled through a Korean input method, and its edge follows its phone', async ({
  editing: studio,
  madi,
  scratch,
}) => {
  await studio.click('Words', phones[2].middle, { clickCount: 2 })
  const ime = await studio.page.context().newCDPSession(studio.page)
  for (const text of ['ㅎ', '하', '학'])
    await ime.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 })
  await ime.send('Input.insertText', { text: '학' })
  await studio.press('Enter')
  await studio.click('Phones', phones[1].start)
  await studio.press('Shift+ArrowLeft')
  await studio.saved()
  expect(storedLabels(madi, scratch)[1]).toEqual({ start: phones[1].start - 160, label: 'n', word: '학' })
})

test('Escape calls off a drag, and a drag cannot pass the next boundary', async ({ editing: studio }) => {
  await studio.drag('Phones', vowel.start, vowel.middle, () => studio.press('Escape'))
  expect(await studio.selectedSample()).toBe(vowel.start)
  await expect(studio.button('Undo')).toBeDisabled()
  await studio.drag('Phones', vowel.start, vowel.end + 2000)
  expect(await studio.selectedSample()).toBe(vowel.end - 1)
})

test('zoomed down to samples, each is drawn at its place on the shared axis', async ({ editing: studio }) => {
  const [speech] = (await readAudio(join(DEMO, 'demo_001.flac'))).channels
  await studio.click('Speech', vowel.middle)
  await studio.press(...Array(12).fill('Control+i'))
  await studio.drawn()
  const { start, end } = await studio.view()
  expect(end - start).toBe(32)

  const shown = Array.from({ length: 28 }, (_, at) => Math.ceil(start) + 2 + at)
  const heights = await studio.page
    .locator('[data-lane="Speech"] canvas')
    .first()
    .evaluate(
      (canvas, shares) =>
        shares.map((share) => {
          const { data } = canvas
            .getContext('2d')
            .getImageData(Math.floor(share * canvas.width), 0, 1, canvas.height)
          const inked = [...Array(canvas.height).keys()].filter((y) => data[4 * y + 3] > 128)
          return canvas.height / 2 - (inked[0] + inked.at(-1) + 1) / 2
        }),
      shown.map((sample) => (sample - start) / 32),
    )
  const scale =
    Math.max(...heights.map(Math.abs)) / Math.max(...shown.map((sample) => Math.abs(speech[sample])))
  expect(scale).toBeGreaterThan(50)
  shown.forEach((sample, at) => expect(Math.abs(heights[at] - scale * speech[sample])).toBeLessThan(2))
})

test('an edit to an utterance that changed elsewhere is refused, and the page catches up', async ({
  editing: studio,
  madi,
  scratch,
}) => {
  writeFileSync(join(scratch, 'demo_001.lab'), '0 5000000 sil\n5000000 50000000 a\n')
  await studio.drag('Phones', vowel.start, vowel.middle, () => madi('import', 'demo', 'demo_001.lab'))
  await expect(studio.page.getByRole('alert')).toContainText('demo_001 was changed elsewhere')
  await studio.saved()
  await studio.click('Phones', 20_000)
  await expect(studio.readout).toContainText('0.5000 – 5.0000 s')
})

test('an edit made with no connection is shown as not saved, and lands when it is back', async ({
  editing: studio,
  madi,
  scratch,
}) => {
  // The first edit arrives, and only its answer is lost.
  let isFirst = true
  await studio.page.route('**/api/**', async (route) => {
    if (isFirst && route.request().url().endsWith('utterances/edit')) {
      isFirst = false
      await route.fetch()
    }
    await route.abort()
  })
  await studio.click('Phones', vowel.start)
  await studio.press('ArrowRight', 'ArrowRight')
  await expect(studio.page.getByRole('status', { name: 'Saving' })).toContainText('Not saved')
  await studio.page.unroute('**/api/**')
  await studio.saved()
  expect(storedLabels(madi, scratch)[6].start).toBe(vowel.start + 32)
})

test('typing relabels the selected phone, and the label is stored whatever comes next', async ({
  editing: studio,
  madi,
  scratch,
}) => {
  await studio.click('Phones', phones[2].middle)
  await studio.page.keyboard.type('a1')
  await studio.button('Zoom out').click()
  await studio.click('Phones', vowel.middle)
  await studio.page.keyboard.type('eo')
  await studio.button('Done, next').click()
  await expect(studio.page.getByRole('heading', { name: 'demo_002' })).toBeVisible()
  await studio.saved()
  expect(
    storedLabels(madi, scratch)
      .slice(1, 7)
      .map(({ label }) => label),
  ).toEqual(['n', 'a1', 'r', 'i', 'bv', 'eo'])
})

test('on a slow line, keys pressed straight after Undo wait their turn', async ({
  editing: studio,
  madi,
  scratch,
}) => {
  await studio.page.route('**/api/**', (route) => setTimeout(() => route.continue(), 80))
  await studio.click('Phones', vowel.start)
  await studio.press('Shift+ArrowRight', 'Control+z', 'ArrowLeft', 'ArrowLeft')
  await expect(studio.readout).toContainText('moved −2.0 ms')
  await studio.saved()
  expect(storedLabels(madi, scratch)[6].start).toBe(vowel.start - 32)
})

test('a drag in the signal selects and moves nothing, and Label keeps its place over a visit to Diphones', async ({
  editing: studio,
}) => {
  await studio.drag('Speech', vowel.start, vowel.end)
  await studio.press('Control+e')
  await expect(studio.readout).toContainText('Selection')
  await expect(studio.button('Undo')).toBeDisabled()
  const view = await studio.view()
  await studio.editDiphones()
  await expect.poll(() => studio.view()).not.toEqual(view)
  await studio.goTo('Label')
  await expect.poll(() => studio.view()).toEqual(view)
  await expect(studio.page.getByRole('heading', { name: 'demo_001' })).toBeVisible()
})
