import { expect } from '@playwright/test'
import { join } from 'node:path'
import { readAudio } from '../main/audio/read-audio.ts'
import { test } from './fixtures.ts'
import { DEMO, demoPhones, storedLabels } from './studio.ts'

const MS = 16
const phones = demoPhones('demo_001')
const original = phones.map(({ start, label }) => ({ start, label }))
const stored = (madi, scratch) => storedLabels(madi, scratch).map(({ start, label }) => ({ start, label }))

test('an utterance is corrected from the keyboard alone', async ({ madi, start, scratch }) => {
  madi('demo', 'demo')
  const studio = await start(join(scratch, 'demo'))
  const { keyboard } = studio.page
  await expect(studio.rows('Utterances').first()).toBeVisible()
  const label = studio.page.getByRole('navigation').getByRole('button', { name: 'Label' })
  await expect
    .poll(
      async () => {
        await studio.press('Tab')
        return label.evaluate((button) => button === document.activeElement)
      },
      { intervals: [0] },
    )
    .toBe(true)
  await studio.press('Enter')
  await expect(studio.editor).toBeFocused()
  await studio.drawn()

  // The first boundary is right. The second is 12 ms late, and the third goes to a zero crossing.
  await studio.press('Period', 'Shift+Enter', 'Shift+ArrowLeft', 'ArrowLeft', 'ArrowLeft')
  await expect(studio.readout).toContainText('moved −12.0 ms by tester')
  await studio.press('Period', 'Control+0')
  const crossing = await studio.selectedSample()
  const [speech] = (await readAudio(join(DEMO, 'demo_001.flac'))).channels
  expect(Math.abs(crossing - phones[3].start)).toBeLessThan(5 * MS)
  expect(speech[crossing - 1] * speech[crossing + 1]).toBeLessThanOrEqual(0)

  // "r" is "l". The "i" after it is completed to "yae", and a typing slip is flagged and called off.
  await studio.press('Alt+ArrowRight')
  await keyboard.type('l')
  await studio.press('Enter', 'Alt+ArrowRight')
  await keyboard.type('ya')
  await expect(studio.page.getByRole('option')).toHaveText(['ya', 'yae'])
  await studio.press('ArrowDown', 'ArrowDown', 'Enter')
  await keyboard.type('qq')
  await expect(studio.page.getByText('Not in the phone set')).toBeVisible()
  await studio.press('Escape')

  // "bv" is merged into it, and a new phone starts 50 ms into the next; Tab completes its name.
  await studio.press('ArrowRight', 'Alt+Backspace', 'Period', 'ArrowDown', 'Enter')
  await keyboard.type('c')
  await studio.press('Tab')
  // A break is marked there, and the word is renamed.
  await studio.press('2', 'Alt+ArrowDown')
  await studio.press('F2')
  await keyboard.insertText('맑으면')
  await studio.press('Control+Enter')
  await expect(studio.page.getByRole('heading', { name: 'demo_002' })).toBeVisible()
  await studio.saved()

  expect(stored(madi, scratch)).toEqual([
    ...original.slice(0, 2),
    { start: phones[2].start - 12 * MS, label: 'a' },
    { start: crossing, label: 'l' },
    { start: phones[4].start, label: 'yae' },
    original[6],
    { start: phones[6].start + 50 * MS, label: 'ch' },
    ...original.slice(7),
  ])
  await studio.press('Alt+PageUp', 'Period')
  await expect(studio.readout).toContainText('confirmed by tester')
  await expect(studio.button('Done')).toBeVisible()
  madi('export', 'demo', '--format', 'textgrid', '--out', 'grids')
  const { tiers } = JSON.parse(madi('convert', join('grids', 'demo_001.TextGrid'), '--to', 'json').stdout)
  const labelsOf = (name) => tiers.find((tier) => tier.name === name).items.map(({ label }) => label)
  expect(labelsOf('words').slice(1, 3)).toEqual(['날이', '맑으면'])
  expect(labelsOf('breaks')).toContain('2!')
})

test("an utterance is corrected with Praat's mouse gestures", async ({ editing: studio, madi, scratch }) => {
  const { mouse } = studio.page
  // Drag a selection in the signal, and zoom to it.
  await studio.drag('Speech', phones[1].start - 800, phones[12].end)
  await studio.button('Zoom to the selection').click()
  const [left, right] = [await studio.pointAt('Phones', 4000), await studio.pointAt('Phones', 5000)]
  const samplesPerPx = 1000 / (right[0] - left[0])
  const expectNear = (sample, wanted) =>
    expect(Math.abs(sample - wanted)).toBeLessThanOrEqual(Math.ceil(samplesPerPx))

  // A wiggle selects a boundary without moving it; a drag moves it, and its old place stays drawn.
  await studio.drag('Phones', phones[2].start, phones[2].start + samplesPerPx)
  expect(await studio.selectedSample()).toBe(phones[2].start)
  await studio.drag('Phones', phones[2].start, phones[2].start + 20 * MS)
  const dragged = await studio.selectedSample()
  expectNear(dragged, phones[2].start + 20 * MS)
  const inkAt = async (sample) =>
    (await studio.pixelsDown('Phones', sample)).slice(0, 8).map(({ alpha }) => Math.sign(alpha))
  expect(await inkAt(phones[2].start)).toEqual([1, 1, 1, 0, 0, 0, 1, 1])

  // A drop near the cursor snaps to it.
  await studio.click('Spectrum', phones[3].middle)
  const cursor = await studio.selectedSample()
  await studio.drag('Phones', phones[3].start, cursor + 3 * samplesPerPx)
  expect(await studio.selectedSample()).toBe(cursor)

  // The circle on a tier inserts a boundary at the cursor. A click selects the interval, and typing names it.
  await studio.click('Speech', phones[6].middle)
  const inserted = await studio.selectedSample()
  const [x] = await studio.pointAt('Phones', inserted)
  await mouse.click(x, (await studio.page.locator('[data-lane="Phones"]').boundingBox()).y + 6)
  await studio.click('Phones', (inserted + phones[6].end) / 2)
  await studio.page.keyboard.type('eo')

  // A word's edge, dropped near a phone boundary, snaps to it.
  await studio.click('Speech', phones[9].middle)
  const [wordX] = await studio.pointAt('Words', await studio.selectedSample())
  await mouse.click(wordX, (await studio.page.locator('[data-lane="Words"]').boundingBox()).y + 6)
  await studio.drag('Words', phones[9].middle, phones[10].start - 3 * samplesPerPx)
  expect(await studio.selectedSample()).toBe(phones[10].start)

  // Ctrl+Alt+drag stretches the boundaries inside the selection.
  await studio.click('Phones', phones[10].middle)
  await studio.holding(['Shift'], () => studio.click('Speech', phones[12].middle))
  const [, , end] = (await studio.readout.textContent()).match(/([\d.]+) – ([\d.]+) s/)
  await studio.holding(['Control', 'Alt'], () =>
    studio.drag('Phones', phones[11].start, phones[11].start - 25 * MS),
  )
  const pulled = await studio.selectedSample()
  expectNear(pulled, phones[11].start - 25 * MS)
  await studio.saved()

  const labels = stored(madi, scratch)
  const endSample = end * 1000 * MS
  const share = (endSample - phones[12].start) / (endSample - phones[11].start)
  expect(Math.abs(labels[13].start - (endSample - share * (endSample - pulled)))).toBeLessThan(2)
  expect(labels.toSpliced(13, 1)).toEqual([
    ...original.slice(0, 2),
    { start: dragged, label: 'a' },
    { start: cursor, label: 'r' },
    ...original.slice(4, 7),
    { start: inserted, label: 'eo' },
    ...original.slice(7, 11),
    { start: pulled, label: 'yeo' },
    ...original.slice(13),
  ])
})

test('one key brings a boundary to the pointer, and another puts it back', async ({ editing: studio }) => {
  const target = phones[6].start + 20 * MS
  await studio.page.mouse.move(...(await studio.pointAt('Spectrum', target)))
  await studio.press('Backquote')
  await expect(studio.readout).toContainText('bv | a')
  expect(Math.abs((await studio.selectedSample()) - target)).toBeLessThan(3 * MS)
  await studio.press('Alt+m')
  expect(await studio.selectedSample()).toBe(phones[6].start)
  await studio.press('Alt+w')
  await expect(studio.readout).toContainText('a | lc')
})

test('a drag ends when the next utterance arrives, and changes neither', async ({ editing: studio }) => {
  const { page } = studio
  const { promise: isGrabbed, resolve: grabbed } = Promise.withResolvers()
  await page.route(/utterances\/(get|head)/, (route) => isGrabbed.then(() => route.continue()))
  const [x, y] = await studio.pointAt('Phones', phones[3].start)
  await studio.press('Alt+PageDown')
  await studio.dragBetween([x, y], [x + 10, y], async () => {
    grabbed()
    await studio.drawn()
    await page.mouse.move(x + 20, y)
  })
  await expect(studio.readout).toContainText('Cursor')
  await expect(studio.button('Undo')).toBeDisabled()
})
