import type { Browser } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { quantile } from '../../main/signal/numeric.ts'
import type { Annotator } from './annotator.ts'

/** Lets the page's workers be collected too. */
export const EXPOSE_GC = '--js-flags=--expose-gc'

const READINGS = 10
const MAX_GROWTH = 0.1

/** Not a number where there is no `ps`, as on Windows. */
function residentMb(pid: number): number {
  return (
    (parseInt(spawnSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' }).stdout) * 1024) / 1e6
  )
}

async function readMemory({ driver: { page, session } }: Annotator, browser: Browser, serverPid: number) {
  for (const worker of page.workers()) await worker.evaluate('gc()')
  // What one collection finalises, the next frees.
  for (let n = 0; n < 2; n++) await session.send('HeapProfiler.collectGarbage')
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
  const overseer = await browser.newBrowserCDPSession()
  const { processInfo } = await overseer.send('SystemInfo.getProcessInfo')
  await overseer.detach()
  const [renderer] = processInfo
    .filter(({ type }) => type === 'renderer')
    .sort((a, b) => b.cpuTime - a.cpuTime)
  return {
    'heap + buffers MB': (usedSize + backingStorageSize) / 1e6,
    'DOM nodes': nodes,
    listeners: jsEventListeners,
    'renderer MB': residentMb(renderer!.id),
    'server MB': residentMb(serverPid),
  }
}

/** Opens utterances one after another, prints what is held as it goes on, and tells whether that is flat. */
export async function reportMemory(annotator: Annotator, browser: Browser, serverPid: number, count: number) {
  const readings: Record<string, number>[] = []
  const stride = Math.ceil(count / READINGS)
  while (readings.length < READINGS) {
    for (let n = 0; n < stride; n++) await annotator.openNext(null)
    readings.push(await readMemory(annotator, browser, serverPid))
  }

  const names = Object.keys(readings[0]!).filter((name) => !Number.isNaN(readings[0]![name]))
  const median = (part: typeof readings, name: string) =>
    quantile(
      part.map((reading) => reading[name]!),
      0.5,
    )
  const growth = (name: string) => median(readings.slice(-3), name) / median(readings.slice(1, 4), name) - 1
  const row = (cell: (name: string) => unknown) => Object.fromEntries(names.map((name) => [name, cell(name)]))
  console.log('\nMemory, after a forced collection in the page, by the number of utterances opened:')
  console.table({
    ...Object.fromEntries(
      readings.map((reading, at) => [(at + 1) * stride, row((name) => Number(reading[name]!.toFixed(1)))]),
    ),
    'growth %': row((name) => Number((100 * growth(name)).toFixed(1))),
  })
  const isFlat = names.every((name) => growth(name) <= MAX_GROWTH)
  console.log(
    `Target, the median of the last three readings at most ${100 * MAX_GROWTH}% over that of the second to fourth: ${isFlat ? 'met' : 'MISSED'}`,
  )
  return isFlat
}
