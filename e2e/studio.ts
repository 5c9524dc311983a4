import { AxeBuilder } from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './shells.ts'

export const DEMO = join(ROOT, 'resources', 'demo')
const DEMO_RATE = 16_000

/** The phones of a demo file, read here so that no expected value comes from Madi's own reader. */
export function demoPhones(stem) {
  const [phones] = readFileSync(join(DEMO, `${stem}.TextGrid`), 'utf8').split('name = "words"')
  return [...phones.matchAll(/xmin = (\S+)\s+xmax = (\S+)\s+text = "(.*)"/g)].map(
    ([, start, end, label]) => ({
      start: Math.round(start * DEMO_RATE),
      end: Math.round(end * DEMO_RATE),
      middle: Math.round(((Number(start) + Number(end)) / 2) * DEMO_RATE),
      label,
    }),
  )
}

/** The demo's first utterance as the project holds it, by way of an export. */
export function storedLabels(madi, scratch) {
  madi('export', 'demo', '--format', 'htk', '--out', 'htk')
  const rows = readFileSync(join(scratch, 'htk', 'demo_001.lab'), 'utf8')
    .trim()
    .split('\n')
  return rows
    .map((row) => row.split(' '))
    .map(([start, , label, word]) => ({ start: start / 625, label, word }))
}

/** The studio as a user works it: by the mouse, at places given in samples. */
export class Studio {
  constructor({ page, pick }) {
    this.page = page
    this.pick = pick
    this.editor = page.getByRole('application', { name: 'Editor' })
    this.readout = page.getByRole('status', { name: 'Selection' })
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' })
  }

  rows(list) {
    return this.page.getByRole('list', { name: list }).getByRole('listitem')
  }

  goTo(workspace) {
    return this.page.getByRole('navigation').getByRole('button', { name: workspace }).click()
  }

  async editDiphones() {
    await this.goTo('Diphones')
    await this.page.getByRole('group', { name: 'Diphones' }).getByRole('button', { name: 'Editor' }).click()
  }

  saved() {
    return expect(this.page.getByRole('status', { name: 'Saving' })).toHaveText('Saved')
  }

  /** Until all that is in view is there, and sharp. */
  drawn() {
    return expect(this.editor).toHaveAttribute('aria-busy', 'false')
  }

  /** The opacity and red of the pixels down a lane's canvas, at a sample. */
  async pixelsDown(lane, sample, layer = 0) {
    const { start, end } = await this.view()
    return this.page
      .locator(`[data-lane="${lane}"] canvas`)
      .nth(layer)
      .evaluate(
        (canvas, share) => {
          const { data } = canvas
            .getContext('2d')
            .getImageData(Math.round(share * canvas.width - 0.5), 0, 1, canvas.height)
          return Array.from({ length: canvas.height }, (_, y) => ({
            red: data[4 * y],
            alpha: data[4 * y + 3],
          }))
        },
        (sample - start) / (end - start),
      )
  }

  async expectAccessible(part) {
    const axe = new AxeBuilder({ page: this.page }).options({ preload: false }).include(part).setLegacyMode()
    const { violations } = await axe.analyze()
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  }

  async holding(keys, act) {
    for (const key of keys) await this.page.keyboard.down(key)
    await act()
    for (const key of keys) await this.page.keyboard.up(key)
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  async view() {
    const { startSample, endSample } = await this.editor.evaluate((element) => ({ ...element.dataset }))
    return { start: Number(startSample), end: Number(endSample) }
  }

  async pointAt(lane, sample) {
    const box = await this.page.locator(`[data-lane="${lane}"]`).boundingBox()
    const { start, end } = await this.view()
    expect(sample, 'the place must be in view').toBeGreaterThanOrEqual(start)
    expect(sample, 'the place must be in view').toBeLessThanOrEqual(end)
    return [box.x + ((sample - start) / (end - start)) * box.width, box.y + box.height / 2]
  }

  async click(lane, sample, options) {
    await this.page.mouse.click(...(await this.pointAt(lane, sample)), options)
  }

  async dragBetween(from, to, beforeRelease) {
    await this.page.mouse.move(...from)
    await this.page.mouse.down()
    await this.page.mouse.move(...to, { steps: 5 })
    await beforeRelease?.()
    await this.page.mouse.up()
  }

  async drag(lane, fromSample, toSample, beforeRelease) {
    await this.dragBetween(
      await this.pointAt(lane, fromSample),
      await this.pointAt(lane, toSample),
      beforeRelease,
    )
  }

  async selectedSample() {
    return Number(/sample (\d+)/.exec(await this.readout.textContent())[1])
  }
}
