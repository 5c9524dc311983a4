// The editor in Chromium: beside a stock wavesurfer.js page, at scale, and its memory.
import { chromium, type Browser } from '@playwright/test'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Preferences } from '../../common/api/outputs.ts'
import { counted } from '../../common/numbers.ts'
import { findChromium } from '../../scripts/chromium.js'
import { fail, importToScratch } from '../run-madi.ts'
import { Annotator } from './annotator.ts'
import { Driver, VIEWPORT } from './driver.ts'
import { EXPOSE_GC, reportMemory } from './memory.ts'
import { Corpus, HOUR, hourOf } from './projects.ts'
import { AGAINST_STOCK, AS_FLUID, compare } from './report.ts'
import { serveMadi, serveStock, type Server } from './servers.ts'
import { drag, open, workTheList, zoom } from './tasks.ts'

export const EDITOR_PARTS = ['stock', 'hour', 'list', 'memory'] as const
export type EditorPart = (typeof EDITOR_PARTS)[number]

const FULL = { steps: 20, gestureMs: 2000, memoryOpenings: 500 }
const QUICK = { steps: 5, gestureMs: 1000, memoryOpenings: 100 }
const LONG_LIST = 36_000
const OVERLAYS = { 'show.intensity': true, 'show.formants': true }

export interface EditorOptions {
  parts: readonly EditorPart[]
  isQuick: boolean
  /** Where to put a picture of each page as its work left it. */
  screenshotFolder?: string
}

type Work<Result> = (annotator: Annotator, server: Server) => Promise<Result>

async function edit(annotator: Annotator, isMadi = true): Promise<void> {
  await open(annotator)
  await zoom(annotator)
  await drag(annotator, isMadi)
}

async function layoutOf(driver: Driver) {
  const [speech, spectrum] = [await driver.laneBox('Speech'), await driver.laneBox('Spectrum')]
  return {
    widthPx: speech.width,
    waveformPx: Math.round(speech.height),
    spectrogramPx: Math.round(spectrum.height),
  }
}

async function runParts(browser: Browser, imported: Corpus, scratch: string, options: EditorOptions) {
  const effort = options.isQuick ? QUICK : FULL
  const wants = (part: EditorPart) => options.parts.includes(part)
  // A small corpus is repeated, so that no utterance need be opened twice.
  const copyOf = (name: string, count = FULL.memoryOpenings + 1) => imported.copy(join(scratch, name), count)

  async function visit<Result>(name: string, corpus: Corpus, server: Server, work: Work<Result>) {
    const driver = await Driver.open(browser, server.url)
    const annotator = new Annotator(driver, corpus, effort, name !== 'stock')
    annotator.openedIds.push((await driver.shown()).utteranceId)
    try {
      return { ...annotator.results, openedIds: annotator.openedIds, outcome: await work(annotator, server) }
    } finally {
      if (options.screenshotFolder)
        await driver.page.screenshot({ path: join(options.screenshotFolder, `${name}.png`) })
      await driver.page.close()
      await server.stop()
    }
  }
  const inMadi = async <Result>(
    name: string,
    corpus: Corpus,
    work: Work<Result>,
    preferences: Preferences = {},
  ) => visit(name, corpus, await serveMadi(corpus, corpus.rows[0]!.id, preferences), work)

  const verdicts = []
  if (wants('stock') || wants('hour') || wants('list')) {
    const ordinary = await inMadi('ordinary', copyOf('ordinary'), async (annotator) => {
      await edit(annotator)
      if (wants('list')) await workTheList(annotator)
      return layoutOf(annotator.driver)
    })
    if (wants('stock')) {
      const corpus = copyOf('stock')
      const server = await serveStock(corpus, ordinary.openedIds, ordinary.outcome)
      const stock = await visit('stock', corpus, server, (annotator) => edit(annotator, false))
      verdicts.push(compare('Default lanes', ordinary, 'stock', stock, AGAINST_STOCK))
      const overlaid = await inMadi('overlays', copyOf('overlays'), (annotator) => edit(annotator), OVERLAYS)
      verdicts.push(compare('With intensity and formants', overlaid, 'stock', stock, AGAINST_STOCK))
    }
    if (wants('hour')) {
      const hour = await inMadi('hour', await hourOf(imported, join(scratch, 'hour')), async (annotator) => {
        await edit(annotator)
        await zoom(annotator, Infinity, ' (whole)')
      })
      verdicts.push(
        compare(`An hour with ${counted(HOUR.labels, 'label')}`, hour, 'ordinary', ordinary, AS_FLUID),
      )
    }
    if (wants('list')) {
      const long = await inMadi('list', copyOf('list', LONG_LIST), async (annotator) => {
        await open(annotator)
        await drag(annotator, true)
        await workTheList(annotator)
      })
      verdicts.push(
        compare(`A list of ${counted(LONG_LIST, 'utterance')}`, long, 'ordinary', ordinary, AS_FLUID),
      )
    }
  }
  if (wants('memory')) {
    const measure: Work<boolean> = (annotator, { pid }) =>
      reportMemory(annotator, browser, pid, effort.memoryOpenings)
    verdicts.push((await inMadi('memory', copyOf('memory'), measure, OVERLAYS)).outcome)
  }
  return verdicts.every(Boolean)
}

/** Tells whether every target is met. */
export async function benchEditor(paths: string[], options: EditorOptions): Promise<boolean> {
  const { project, scratch } = importToScratch(paths)
  const imported = new Corpus(project)
  if (imported.rows.every(({ phones }) => phones === 0))
    fail('The editor is timed on recordings with phone labels.')
  if (options.screenshotFolder) mkdirSync(options.screenshotFolder, { recursive: true })
  const executablePath =
    findChromium() ?? fail('No Chromium was found. Put it on the PATH, or name it in MADI_CHROMIUM.')
  const browser = await chromium.launch({ executablePath, args: [EXPOSE_GC] })
  console.log(
    `\nThe editor in headless Chromium ${browser.version()} at ${VIEWPORT.width} x ${VIEWPORT.height}, on ${counted(imported.rows.length, 'utterance')}.`,
  )
  console.log('A time runs from the input event to the end of the first frame that has everything drawn.')
  try {
    return await runParts(browser, imported, scratch, options)
  } finally {
    await browser.close()
  }
}
