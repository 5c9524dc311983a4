import { expect } from '@playwright/test'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { demoPhones } from './studio.ts'

const STEMS = Array.from({ length: 40 }, (_, at) => `demo_${String(at + 1).padStart(3, '0')}`)
const MS = 16

const innerPausesMs = STEMS.flatMap((stem) => demoPhones(stem).slice(1, -1))
  .filter(({ label }) => label === '_')
  .map(({ start, end }) => (end - start) / MS)
const countBetween = (fromMs, belowMs) =>
  String(innerPausesMs.filter((ms) => ms >= fromMs && ms < belowMs).length)

test('the whole job on the demo, by mouse and keys, is still there after a restart', async ({
  start,
  scratch,
}) => {
  let studio = await start()
  const phones = demoPhones('demo_001')
  const ss = phones.find(({ label }) => label === 'ss')
  const voice = join(scratch, 'voice')
  const level = (n) => studio.page.getByLabel(`Level ${n} pauses`)
  let boundary, midPoint

  await test.step('Corpus: the demo opens, and its list sorts and filters', async () => {
    await studio.button(/Try the demo/).click()
    await expect(studio.page.getByText('40 utterances')).toBeVisible()
    await studio.button('Sort by Utterance').click()
    await expect(studio.rows('Utterances').first()).toContainText('demo_040')
    await studio.button('Sort by Utterance').click()
    await studio.page.getByLabel('Filter by name or text').fill('가방을 메고')
    await expect(studio.rows('Utterances')).toHaveText([/demo_001.*To check.*16 kHz \+ Lx/])
    await studio.rows('Utterances').first().click()
    await studio.page.getByLabel('Filter by name or text').clear()
  })

  await test.step('Label: the planted error is dragged and nudged right', async () => {
    await studio.button('Show all').click()
    await studio.drag('Speech', ss.start - 150 * MS, ss.end + 250 * MS)
    await studio.press('Control+e')
    await studio.drag('Phones', ss.end, ss.end + 42 * MS)
    const dragged = await studio.selectedSample()
    expect(Math.abs(dragged - ss.end - 42 * MS)).toBeLessThan(MS)
    await studio.press('Shift+ArrowRight', 'ArrowLeft', 'ArrowLeft')
    boundary = dragged + 8 * MS
    await expect(studio.readout).toContainText(
      new RegExp(`ss \\| ae.*sample ${boundary}.*moved \\+(49|50)\\.\\d ms by tester`),
    )
  })

  await test.step('Label: a break is marked where there is no silence, and the utterance is done', async () => {
    await studio.press('Control+a')
    await studio.click('Breaks', phones[5].start)
    await studio.press('2', 'Control+Enter')
    await expect(studio.page.getByRole('heading', { name: 'demo_002' })).toBeVisible()
    await expect(studio.page.getByText('1 of 40 done')).toBeVisible()
  })

  await test.step('Breaks: the proposal finds the three lengths, and the counts follow a drag', async () => {
    await studio.goTo('Breaks')
    await expect(level(2)).toHaveText(countBetween(0, 170))
    await expect(level(3)).toHaveText(countBetween(170, 430))
    await expect(level(4)).toHaveText(countBetween(430, Infinity))
    await expect(studio.button('1 mark without silence')).toBeVisible()

    const handle = studio.page.getByRole('slider', { name: 'Short to medium' })
    const { x, y, width } = await handle.boundingBox()
    await studio.dragBetween([x + width / 2, y + 100], [x - 140, y + 100], async () => {
      const ms = Number(await handle.getAttribute('aria-valuenow'))
      expect(ms).toBeLessThan(125)
      await expect(level(2)).toHaveText(countBetween(0, ms))
    })
    await studio.saved()
    await studio.page.getByLabel('Level 3 from').fill('200')
    await studio.press('Enter')
    await studio.page.getByLabel('Level 4 from').fill('600')
    await studio.press('Enter')
    await expect(level(4)).toHaveText(countBetween(600, Infinity))
  })

  await test.step('Breaks: a bar lists its pauses, to grade by hand and to open', async () => {
    const { x, y } = await studio.page.getByRole('slider', { name: 'Short to medium' }).boundingBox()
    await studio.page.mouse.click(x + 80, y + 300)
    const pause = studio.rows('Pauses').first()
    await expect(pause).toContainText(/[23]\d\d ms/)
    await pause.getByRole('button', { name: 'Hear it' }).click()
    await pause.getByRole('button', { name: '4', exact: true }).click()
    await expect(level(4)).toHaveText(String(Number(countBetween(600, Infinity)) + 1))
    const [, stem, ms] = /(demo_\d+)\D+(\d+) ms/.exec(await pause.textContent())
    await pause.getByText(stem).click()
    await expect(studio.page.getByRole('heading', { name: stem })).toBeVisible()
    await expect
      .poll(async () => Math.round(/([\d.]+) ms/.exec(await studio.readout.textContent())?.[1]))
      .toBeCloseTo(Number(ms), -0.5)
  })

  await test.step('Diphones: another instance is chosen, and its mid-point dragged', async () => {
    await studio.editDiphones()
    await studio.page.getByLabel('Filter diphones').fill('ss-ae')
    await studio.rows('Diphones').first().click()
    await expect(studio.page.getByRole('heading', { name: 'ss – ae' })).toBeVisible()
    await studio.rows('Instances').getByText('demo_001').click()
    await expect(studio.page.getByRole('heading', { name: 'demo_001' })).toBeVisible()
    await studio.button('Use this one').click()
    await expect(studio.button('Let Madi choose')).toBeVisible()
    await expect(studio.rows('Instances').first()).toContainText(/demo_001.*used/)

    const middle = (ss.start + boundary) / 2
    await expect.poll(async () => (await studio.view()).start).toBeGreaterThan(middle - 400 * MS)
    await studio.drag('Diphones', middle, middle - 15 * MS)
    await expect(studio.readout).toContainText(/Mid-point of ss.*placed by hand/)
    midPoint = await studio.selectedSample()
    expect(Math.abs(midPoint - middle + 15 * MS)).toBeLessThan(MS)
  })

  await test.step('Build: the voice has every phone, and the corrections', async () => {
    await studio.goTo('Build')
    await studio.pick(studio.button('Choose…').first(), voice, true)
    await expect(studio.page.getByLabel('Voice folder')).toHaveValue(voice)
    await studio.button('Build voice').click()
    const phoneCount = STEMS.flatMap(demoPhones).filter(({ label }) => label !== '_').length
    await expect(studio.page.getByLabel('Units', { exact: true })).toHaveText(
      phoneCount.toLocaleString('en'),
      { timeout: 60_000 },
    )

    expect(readdirSync(join(voice, 'pho'))).toEqual(STEMS.map((stem) => `${stem}.pho`))
    const ssMs = Math.round(boundary / MS) - Math.round(ss.start / MS)
    expect(readFileSync(join(voice, 'pho', 'demo_001.pho'), 'utf8')).toMatch(
      new RegExp(`^ss ${ssMs}\\b`, 'm'),
    )
    expect(readFileSync(join(voice, 'diphones.seg'), 'utf8')).toMatch(
      new RegExp(`^ss-ae.d16\tss\tae\t800\t\\d+\t${800 + boundary - midPoint}$`, 'm'),
    )

    await studio.page.getByLabel(/^xlabel/).check()
    await studio.button('Export').click()
    await expect(studio.page.getByText('Wrote 40 files')).toBeVisible()
  })

  await test.step('after a restart, the edits are there and can still be undone', async () => {
    await studio.saved()
    studio = await start()
    await studio.page.getByRole('region', { name: 'Recent projects' }).getByRole('button').click()
    await studio.goTo('Breaks')
    await expect(studio.page.getByLabel('Level 3 from')).toHaveValue('200')
    await expect(level(4)).toHaveText(String(Number(countBetween(600, Infinity)) + 1))

    await studio.goTo('Corpus')
    await studio.rows('Utterances').filter({ hasText: 'Done' }).getByText('demo_001').click()
    await studio.button('Show all').click()
    await studio.click('Phones', boundary)
    expect(await studio.selectedSample()).toBe(boundary)
    await studio.click('Diphones', midPoint)
    await expect(studio.readout).toContainText(new RegExp(`sample ${midPoint}.*placed by hand`))
    await studio.press('Control+z')
    await expect(studio.readout).toContainText(/Mid-point of ss.*automatic/)
  })
})
