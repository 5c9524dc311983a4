// What an annotator does all day. The names are the rows of the report.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Annotator } from './annotator.ts'

const ZOOM_STEPS = 3
/** Zooming starts from a view no longer than this. */
const SENTENCE_SECONDS = 16
const DRAG_VIEW_SECONDS = 2
/** Past the wiggle that only selects, and short of the neighbours. */
const DRAG_PX = { least: 10, most: 26, step: 4 }
/** Each stroke of the wheel zooms about eightfold. */
const WHEEL = { pxPerReport: 12, strokeMs: 500 }
const LIST_NOTCH_PX = 120
const CONTROL_MODIFIER = 2
/** No more utterances are opened in a row than the smallest project has room for. */
const RUN_LENGTH = 4

/** From 0 up to 1 and back, once in each period. */
const zigzag = (time: number, period: number) => 1 - Math.abs(1 - (((2 * time) / period) % 2))

async function openInRuns(annotator: Annotator, name: string, key?: string): Promise<void> {
  while (annotator.wants(name)) {
    await annotator.jump(null, RUN_LENGTH)
    for (let n = 0; n < RUN_LENGTH; n++) await annotator.openNext(name, key)
  }
}

export async function open(annotator: Annotator): Promise<void> {
  while (annotator.wants('open far')) await annotator.jump('open far')
  await openInRuns(annotator, 'open next')
}

/** Each round has a new utterance, so no step inwards finds its picture ready. */
export async function zoom(annotator: Annotator, fromSeconds = SENTENCE_SECONDS, suffix = ''): Promise<void> {
  while (annotator.wants(`zoom out${suffix}`)) {
    await annotator.jump(null)
    await annotator.zoomTo(fromSeconds)
    for (let n = 0; n < ZOOM_STEPS; n++) await annotator.press(`zoom in${suffix}`, 'Control+i', 'view')
    for (let n = 0; n < ZOOM_STEPS; n++) await annotator.press(`zoom out${suffix}`, 'Control+o', 'view')
  }

  await annotator.jump(null)
  await annotator.zoomTo(fromSeconds)
  const { driver, effort, results } = annotator
  const { x, y, width } = await driver.laneBox('Phones')
  results.framesPerSecond[`wheel zoom${suffix}`] = await driver.framesPerSecond(
    'wheel',
    effort.gestureMs,
    (ms) => ({
      type: 'mouseWheel',
      x: x + width / 2,
      y: y + 10,
      modifiers: CONTROL_MODIFIER,
      deltaY: (Math.floor(ms / WHEEL.strokeMs) % 2 === 0 ? -1 : 1) * WHEEL.pxPerReport,
    }),
  )
}

/** Takes hold of the boundary in view that has most room on its right. Gives where that is in the page. */
async function grabBoundary(annotator: Annotator) {
  const { driver, corpus } = annotator
  const { utteranceId, startSample, endSample } = await driver.shown()
  const box = await driver.laneBox('Phones')
  const pxOf = (sample: number) => ((sample - startSample) / (endSample - startSample)) * box.width
  const [phone] = corpus
    .utterance(utteranceId)
    .phones.filter(
      ({ startSample }) => pxOf(startSample) > 0.05 * box.width && pxOf(startSample) < 0.9 * box.width,
    )
    .sort((a, b) => b.endSample - b.startSample - (a.endSample - a.startSample))
  if (!phone) return undefined
  // A region's handle lies just inside it.
  const [x, y] = [box.x + pxOf(phone.startSample) + 2, box.y + 20]
  await driver.page.mouse.move(x, y)
  await driver.page.mouse.down()
  await driver.page.mouse.move(x + DRAG_PX.least, y, { steps: 3 })
  return { x: x + DRAG_PX.least, y, utteranceId }
}

/** `isStored` says that the editor writes to the project, where the move can then be seen. */
export async function drag(annotator: Annotator, isStored: boolean): Promise<void> {
  const { driver, corpus, effort, results } = annotator
  const { mouse } = driver.page
  const reachPx = DRAG_PX.most - DRAG_PX.least
  while (annotator.wants('drag')) {
    await annotator.jump(null)
    await annotator.zoomTo(DRAG_VIEW_SECONDS)
    const grip = await grabBoundary(annotator)
    if (!grip) continue
    const { x, y, utteranceId } = grip
    const labels = () => JSON.stringify(corpus.utterance(utteranceId))
    const before = labels()
    for (let px = DRAG_PX.step; px <= reachPx; px += DRAG_PX.step)
      await annotator.do('drag', { event: 'pointermove', changes: 'nothing' }, () => mouse.move(x + px, y))
    results.framesPerSecond.drag ??= await driver.framesPerSecond('pointermove', effort.gestureMs, (ms) => ({
      type: 'mouseMoved',
      x: x + reachPx * zigzag(ms, 200),
      y,
    }))
    await annotator.do(isStored ? 'drop' : null, { event: 'pointerup', changes: 'nothing' }, () => mouse.up())
    for (let tries = 0; isStored && labels() === before; tries++) {
      if (tries === 100) throw new Error('A drag moved no boundary.')
      await sleep(100)
    }
  }
}

export async function workTheList(annotator: Annotator): Promise<void> {
  const { driver, corpus, effort, results } = annotator
  const { page, probe } = driver
  await openInRuns(annotator, 'done, next', 'Control+Enter')

  await probe.evaluate((probe) => probe.reveal(0.5))
  const { x, y } = (await driver.list.locator('..').boundingBox())!
  const place = { x: x + 50, y: y + 200 }
  await page.mouse.move(place.x, place.y)
  for (let n = 0; annotator.wants('scroll list'); n++) {
    const notch = () => page.mouse.wheel(0, n % 20 < 10 ? LIST_NOTCH_PX : -LIST_NOTCH_PX)
    await annotator.do('scroll list', { event: 'wheel', changes: 'list' }, notch)
  }
  results.framesPerSecond['scroll list'] = await driver.framesPerSecond('wheel', effort.gestureMs, (ms) => ({
    type: 'mouseWheel',
    ...place,
    deltaY: Math.floor(ms / WHEEL.strokeMs) % 2 === 0 ? 40 : -40,
  }))

  const field = page.getByRole('searchbox', { name: /^Filter/ })
  const typing = { event: 'beforeinput', changes: 'list' } as const
  await field.focus()
  for (let n = 0; annotator.wants('clear filter'); n++) {
    await annotator.do('filter', typing, () => page.keyboard.insertText(corpus.rows.at(-1 - n)!.stem))
    await field.selectText()
    await annotator.do('clear filter', typing, () => page.keyboard.press('Backspace'))
  }
}
