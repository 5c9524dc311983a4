// node bench/review-speed.ts PROJECT: the review queue, on a copy of a project that `madi check` has been run on.
import { chromium } from '@playwright/test'
import { copyFileSync, mkdirSync } from 'node:fs'
import { loadavg } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { buildIfStale } from '../bin/build.js'
import { phoneItems } from '../common/annotation.ts'
import type { Suspect } from '../common/api/suspects.ts'
import { findBoundary } from '../common/review-outcome.ts'
import { editUtterance } from '../main/corpus/history.ts'
import { addLabels } from '../main/corpus/labels-only.ts'
import { Project, PROJECT_FILE } from '../main/corpus/project.ts'
import { listUtterances, loadUtterance } from '../main/corpus/utterances.ts'
import { packagePath } from '../main/files/package-root.ts'
import { quietJob } from '../main/jobs/job.ts'
import { currentQueue } from '../main/review/queue/current-queue.ts'
import { listQueue } from '../main/review/queue/list-queue.ts'
import { storeQueue } from '../main/review/queue/store-queue.ts'
import { quantile } from '../main/signal/numeric.ts'
import { findChromium } from '../scripts/chromium.js'
import { Driver } from './editor/driver.ts'
import { serveMadi } from './editor/servers.ts'
import { fail, fromCaller, scratchFolder } from './run-madi.ts'

const PRESSES = 30
const LOOK_MS = 1000
const USUAL_BOUNDARIES = 410_000
const REVIEWS = 2000

/** Notes how long after the last key each sound was started. */
const NOTE_SOUNDS = `
  let pressedAt
  addEventListener('keydown', (event) => (pressedAt = event.timeStamp), true)
  const { start } = AudioBufferSourceNode.prototype
  window.soundsMs = []
  AudioBufferSourceNode.prototype.start = function () {
    start.call(this)
    soundsMs.push(performance.now() - pressedAt)
  }`

const spread = (ms: number[]) =>
  `median ${quantile(ms, 0.5).toFixed(0)} ms, 90% ${quantile(ms, 0.9).toFixed(0)} ms`

async function timeKeys(folder: string, firstId: number): Promise<void> {
  buildIfStale(packagePath())
  const server = await serveMadi({ folder }, firstId, {})
  const browser = await chromium.launch({ executablePath: findChromium() ?? fail('No Chromium was found.') })
  const driver = await Driver.open(browser, server.url)
  const { page } = driver
  async function timePresses(key: string, changes: 'view' | 'utterance'): Promise<number[]> {
    const times = []
    while (times.length < PRESSES) {
      await sleep(LOOK_MS)
      times.push(await driver.time({ event: 'keydown', changes }, () => page.keyboard.press(key)))
    }
    return times
  }

  console.log(`Next utterance, drawn: ${spread(await timePresses('Alt+PageDown', 'utterance'))}`)
  await driver.time({ event: 'keydown', changes: 'view' }, () => page.keyboard.press('Alt+r'))
  await page.evaluate(NOTE_SOUNDS)
  console.log(`Confirm, and the next entry drawn: ${spread(await timePresses('Slash', 'view'))}`)
  console.log(`Confirm, and its sound started: ${spread(await page.evaluate<number[]>('soundsMs'))}`)
  await browser.close()
  await server.stop()
}

async function processorMs(work: () => unknown): Promise<number> {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return Math.round((user + system) / 1000)
}

/** The project's labels and entries, repeated to the usual size of a corpus. */
async function timeStore(source: Project, folder: string): Promise<void> {
  const { byUtterance } = currentQueue(source)!
  const originals = listUtterances(source).map(({ id }) => loadUtterance(source, id))
  let project = Project.openOrCreate(folder)
  const suspects: Suspect[] = []
  project.transaction(() => {
    for (let [at, boundaries] = [0, 0]; boundaries < USUAL_BOUNDARIES; at++) {
      const { id, annotation } = originals[at % originals.length]!
      const utteranceId = addLabels(project, `u${at}`, annotation)
      boundaries += phoneItems(annotation).length
      for (const entry of byUtterance.get(id) ?? [])
        suspects.push({ ...entry, utteranceId, modelSample: entry.modelSample ?? undefined })
    }
  })
  suspects.sort((a, b) => b.score - a.score)
  const storeMs = await processorMs(() =>
    storeQueue(project, { suspects, faults: [], warnings: [] }, quietJob),
  )
  const { bytes } = project.one<{ bytes: number }>(
    `SELECT sum(pgsize) AS bytes FROM dbstat WHERE name LIKE '%review_entries%'`,
  )!
  console.log(`Storing the queue: ${storeMs} ms of processor time, ${(bytes / 1e6).toFixed(1)} MB`)

  project.transaction(() => {
    for (const { utteranceId, sample } of suspects.slice(0, REVIEWS)) {
      const { revision, annotation } = loadUtterance(project, utteranceId)
      const index = findBoundary(phoneItems(annotation), sample)
      editUtterance(project, utteranceId, revision, { type: 'confirm', tier: 0, index })
    }
  })
  project.close()
  project = Project.open(folder)
  const list = () => listQueue(project, { filter: 'open', toleranceMs: 20, listedIds: [], count: 50 })
  console.log(`Reading it, with ${REVIEWS} reviewed: ${await processorMs(list)} ms of processor time`)
  const times = []
  while (times.length < PRESSES) times.push(await processorMs(list))
  console.log(`Ranking it again: ${spread(times)} of processor time, ${JSON.stringify(list()).length} bytes`)
  project.close()
}

const given = Project.open(
  fromCaller(process.argv[2] ?? fail('Name a checked project: node bench/review-speed.ts PROJECT')),
)
if (!currentQueue(given)) fail('Run "madi check" on the project first.')
const [scratch, firstId] = [scratchFolder(), listUtterances(given)[0]!.id]
await timeStore(given, join(scratch, 'large'))
given.close()
mkdirSync(join(scratch, 'copy'))
copyFileSync(join(given.folder, PROJECT_FILE), join(scratch, 'copy', PROJECT_FILE))
await timeKeys(join(scratch, 'copy'), firstId)
console.log(`Load average: ${loadavg()[0]!.toFixed(1)}`)
